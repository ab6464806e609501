import { loadBinary } from "./binaries";
import type { Job, Outcome, SheetOut, SheetText } from "./workbook-worker";

const patienceSeconds = 60;

/** The libraries load on demand, in a worker of their own: a vast workbook can then neither freeze nor sink the page. */
async function inWorker<Result>(job: Job): Promise<Result> {
  const source = URL.createObjectURL(
    new Blob([await loadBinary("workbook.js")], { type: "text/javascript" }),
  );
  const worker = new Worker(source);
  let timer = 0;
  try {
    return await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Outcome<Result>>) =>
        "error" in data ? reject(new Error(data.error)) : resolve(data.result);
      worker.onerror = (event) => reject(new Error(event.message));
      timer = window.setTimeout(
        () => reject(new Error("it takes too long: try CSV")),
        patienceSeconds * 1000,
      );
      worker.postMessage(job);
    });
  } finally {
    clearTimeout(timer);
    worker.terminate();
    URL.revokeObjectURL(source);
  }
}

/** Every .xlsx file is a zip archive. */
export const isWorkbook = (bytes: Uint8Array) =>
  [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
export const readWorkbook = (bytes: Uint8Array) => inWorker<SheetText[]>({ read: bytes });
export const writeWorkbook = (sheets: SheetOut[]) => inWorker<Blob>({ write: sheets });
