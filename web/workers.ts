import { messageOf } from "./dom";
import type { Host } from "./host";

export type ToWorker = WebAssembly.Module | Uint8Array;
/** A reply, or the cause of a crash. */
export type FromWorker = Uint8Array | string;

/** The engine workers, by the UI's numbers for them. One starts when it is first needed, and again after a crash. */
export class Workers {
  private readonly running = new Map<number, Promise<Worker>>();
  private readonly source = URL.createObjectURL(new Blob([BUILD.workerSource], { type: "text/javascript" }));

  constructor(
    private readonly engine: Promise<WebAssembly.Module>,
    private readonly host: Host,
  ) {}

  post(id: number, request: Uint8Array<ArrayBuffer>): void {
    const worker = this.running.get(id) ?? this.start(id);
    worker.then((ready) => ready.postMessage(request, [request.buffer])).catch(() => {});
  }

  release(id: number): void {
    this.running
      .get(id)
      ?.then((worker) => worker.terminate())
      .catch(() => {});
    this.running.delete(id);
  }

  private start(id: number): Promise<Worker> {
    const current = () => this.running.get(id) === started;
    const crashed = (cause: string) => {
      if (!current()) return;
      this.release(id);
      this.host.ui.workerCrashed(id, cause);
    };
    const started: Promise<Worker> = this.engine.then((module) => {
      const worker = new Worker(this.source, { name: `engine-${id}` });
      worker.onerror = (event) => crashed(event.message || "it could not be started");
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (typeof data === "string") crashed(data);
        else if (current()) this.host.ui.workerReplied(id, data);
      };
      worker.postMessage(module);
      return worker;
    });
    started.catch((error) => crashed(messageOf(error)));
    this.running.set(id, started);
    return started;
  }
}
