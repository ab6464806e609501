import { unzipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import writeXlsx from "write-excel-file/universal";
import { messageOf } from "./dom";

export interface SheetText {
  name: string;
  /** Tab-separated. */
  text: string;
}

export interface SheetOut {
  name: string;
  rows: (string | number)[][];
}

export type Job = { read: Uint8Array } | { write: SheetOut[] };
export type Outcome<Result> = { result: Result } | { error: string };

/** A full grid at the limits of 2,000 by 1,000 is about half of this. */
const largestUnpacked = 150e6;

function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}

/** A workbook holds a length such as 1:30 as a moment just after its calendar's first day. */
function dateText(date: Date): string {
  const seconds = Math.round(date.getTime() / 1000);
  const epoch = [Date.UTC(1904, 0, 1), Date.UTC(1899, 11, 30)].find((start) => date.getTime() >= start - 500);
  const length = seconds - (epoch ?? 0) / 1000;
  if (date.getUTCFullYear() > 1904 || epoch === undefined) {
    return new Date(seconds * 1000).toISOString().slice(0, 16).replace("T00:00", "").replace("T", " ");
  }
  const clock = `${Math.floor(length / 3600)}:${twoDigits(Math.floor(length / 60) % 60)}`;
  return length % 60 === 0 ? clock : `${clock}:${twoDigits(length % 60)}`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  // A formula's result may carry rounding noise in its last digits.
  if (typeof cell === "number") return String(Number(cell.toFixed(9)));
  const text = String(cell ?? "");
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

async function read(bytes: Uint8Array): Promise<SheetText[]> {
  let unpacked = 0;
  const addSize = ({ originalSize }: { originalSize: number }) => {
    unpacked += originalSize;
    return false;
  };
  unzipSync(bytes, { filter: addSize });
  if (unpacked > largestUnpacked) throw new Error("it unpacks to more than the limit of 150 MB");
  const sheets = await readXlsx(bytes.slice().buffer);
  return sheets
    .map(({ sheet, data }) => ({
      name: sheet,
      text: data.map((row) => row.map(cellText).join("\t")).join("\n"),
    }))
    .filter(({ text }) => text.trim() !== "");
}

function writtenCell(value: string | number, row: number) {
  if (value === "") return null;
  // With the text format, "=1+1" stays text even when the cell is edited.
  const content = typeof value === "number" ? { value } : { value, type: String, format: "@" };
  return row === 0 ? { ...content, fontWeight: "bold" as const } : content;
}

function write(sheets: SheetOut[]): Promise<Blob> {
  const widthOf = (rows: SheetOut["rows"], column: number) =>
    Math.min(60, 2 + Math.max(4, ...rows.slice(0, 200).map((row) => String(row[column] ?? "").length)));
  return writeXlsx(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      data: rows.map((cells, row) => cells.map((value) => writtenCell(value, row))),
      columns: (rows[0] ?? []).map((_, column) => ({ width: widthOf(rows, column) })),
      stickyRowsCount: 1,
    })),
  ).toBlob();
}

self.onmessage = async ({ data: job }: MessageEvent<Job>) => {
  try {
    self.postMessage({ result: await ("read" in job ? read(job.read) : write(job.write)) });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
};
