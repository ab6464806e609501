import type { Sheet, Shell } from "callboard:wasm";
import { element, messageOf } from "./dom";
import { containerOf, encodingByMark } from "./workbook/kind";
import { readWorkbook } from "./workbooks";

export interface FilesHost {
  readonly shell: Pick<Shell, "open">;
  attempt(task: () => Promise<unknown>): void;
}

const largestFile = 20 * 1024 * 1024;

/** Screenplays and film programs' files may be XML or zipped too. The core reads them, or says what to export. */
function isFilmFile(bytes: Uint8Array, name: string): boolean {
  return (
    /\.(fdx|fountain|docx?|odt|pages|celtx|fadein|fdr|highland|mmsw|scw|wdz|scriv|kitsp|mmsx|msd|sex)$/i.test(
      name,
    ) || new TextDecoder(encodingByMark(bytes)).decode(bytes.subarray(0, 1024)).includes("<FinalDraft")
  );
}

async function sheetsOf(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  // One byte over the limit is enough for the reader to refuse the file, with no need to copy it all.
  if (bytes.length > largestFile || !containerOf(bytes) || isFilmFile(bytes, name))
    return [{ name: "", bytes: bytes.subarray(0, largestFile + 1) }];
  const sheets = await readWorkbook(bytes).catch((error) => {
    throw new Error(name ? `${name}: ${messageOf(error)}` : messageOf(error));
  });
  return sheets.map(({ text, ...sheet }) => ({ ...sheet, bytes: new TextEncoder().encode(text) }));
}

/** Opens a file's contents, and rejects with the reason if they cannot be read. */
export async function openBytes(
  host: FilesHost,
  bytes: Uint8Array,
  name: string,
  interactive: boolean,
): Promise<void> {
  const error = host.shell.open(await sheetsOf(bytes, name), name, interactive);
  if (error) throw new Error(error);
}

function openBlob(host: FilesHost, blob: Blob, name: string): void {
  host.attempt(async () =>
    openBytes(host, new Uint8Array(await blob.slice(0, largestFile + 1).arrayBuffer()), name, true),
  );
}

/** Of several files only the first is opened, unless there are scripts among them: a class hands in many. */
function openFiles(host: FilesHost, files: File[]): void {
  const scripts = files.filter(({ name }) => /\.js$/i.test(name));
  const others = files.filter((file) => !scripts.includes(file)).map(({ name }) => name);
  if (scripts.length === 0 && files[0]) openBlob(host, files[0], files[0].name);
  if (scripts.length === 0) return;
  host.attempt(async () => {
    const contents = await Promise.all(scripts.map((file) => file.slice(0, largestFile + 1).arrayBuffer()));
    const errors = contents.map((bytes, index) =>
      host.shell.open([{ name: "", bytes: new Uint8Array(bytes) }], scripts[index]?.name ?? "", true),
    );
    if (others.length > 0) errors.push(`Left out, since they are no .js files: ${others.join(", ")}.`);
    if (errors.some(Boolean)) throw new Error(errors.filter(Boolean).join("\n"));
  });
}

/** Opens what is picked, dropped or pasted. */
export function listenToFiles(host: FilesHost): void {
  const picker = element<HTMLInputElement>("picker");
  const openTransfer = (data: DataTransfer | null) => {
    // A spreadsheet puts both its cells and a picture of them on the clipboard.
    const text = data?.getData("text/plain") ?? "";
    const file = data?.files[0];
    if (file && !(text && file.type.startsWith("image/"))) openFiles(host, [...data.files]);
    else if (text.trim()) openBlob(host, new Blob([text]), "");
  };
  picker.addEventListener("change", () => {
    openFiles(host, [...(picker.files ?? [])]);
    picker.value = "";
  });
  window.addEventListener("dragover", (event) => {
    event.preventDefault();
    element("drop-hint").hidden = false;
  });
  window.addEventListener("dragleave", () => {
    element("drop-hint").hidden = true;
  });
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    element("drop-hint").hidden = true;
    // Text that is dragged into the code editor is that editor's.
    if (event.dataTransfer?.files[0] || (event.target as Element).id !== "code")
      openTransfer(event.dataTransfer);
  });
  window.addEventListener("paste", (event) => {
    if (!(event.target instanceof HTMLInputElement)) openTransfer(event.clipboardData);
  });
}

/** With an `ending`, several files of that kind may be picked. */
export function pickFile(ending = ""): void {
  Object.assign(element("picker"), { accept: ending, multiple: ending !== "" }).click();
}

export function download(fileName: string, contents: Uint8Array<ArrayBuffer> | Blob): void {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
