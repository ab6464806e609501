import type { Bindings } from "callboard:wasm";
import { loadBinary } from "./binaries";
import { messageOf } from "./dom";

interface WorkersHost {
  readonly ui: Pick<Bindings, "workerReplied" | "workerCrashed" | "workerSilent">;
}

/** A worker's first message. */
export interface Code {
  engine: WebAssembly.Module;
  interpreter?: WebAssembly.Module;
}
export type ToWorker = Code | Uint8Array;
/** A reply, the cause of a crash, or from a script's worker the ticket of the request that it is working on. */
export type FromWorker = Uint8Array | string | { workingOn: number };

interface Kit {
  source: string;
  code: Code;
}

interface Running {
  readonly scripted: boolean;
  /** Requests wait here while the worker's code loads. */
  readonly waiting: Uint8Array<ArrayBuffer>[];
  worker?: Worker;
  timer?: number;
}

/** Milliseconds. A slice of work takes half of the first; the second lets a reply that is on its way come in. */
const silence = { noticed: 50, recheck: 20 };

const addressOf = (source: BlobPart) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** The engine workers, by the UI's numbers for them. One starts when it is first needed, and again after a crash. */
export class Workers {
  private readonly running = new Map<number, Running>();
  private readonly plainKit: Kit;
  private scriptKit?: Promise<Kit>;

  constructor(
    engine: WebAssembly.Module,
    private readonly host: WorkersHost,
  ) {
    this.plainKit = { source: addressOf(BUILD.workerSource), code: { engine } };
  }

  post(id: number, request: Uint8Array<ArrayBuffer>, scripted: boolean): void {
    if (scripted && !this.running.get(id)?.scripted) this.release(id);
    const { worker, waiting } = this.running.get(id) ?? this.start(id, scripted);
    if (worker) worker.postMessage(request, [request.buffer]);
    else waiting.push(request);
  }

  release(id: number): void {
    clearTimeout(this.running.get(id)?.timer);
    this.running.get(id)?.worker?.terminate();
    this.running.delete(id);
  }

  private async loadScriptKit(): Promise<Kit> {
    try {
      const [source, bytes] = await Promise.all([loadBinary("script-worker.js"), loadBinary("quickjs.wasm")]);
      const interpreter = await WebAssembly.compile(bytes);
      return { source: addressOf(source), code: { ...this.plainKit.code, interpreter } };
    } catch (error) {
      this.scriptKit = undefined;
      throw error;
    }
  }

  private start(id: number, scripted: boolean): Running {
    const entry: Running = { scripted, waiting: [] };
    this.running.set(id, entry);
    const current = () => this.running.get(id) === entry;
    const crashed = (cause: string) => {
      if (!current()) return;
      this.release(id);
      this.host.ui.workerCrashed(id, cause);
    };
    const launch = ({ source, code }: Kit) => {
      if (!current()) return;
      const worker = new Worker(source, { name: `engine-${id}` });
      worker.onerror = (event) => crashed(event.message || "it could not be started");
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (!current()) return;
        clearTimeout(entry.timer);
        if (typeof data === "string") crashed(data);
        else if (data instanceof Uint8Array) this.host.ui.workerReplied(id, data);
        else this.listenFor(id, entry, data.workingOn);
      };
      for (const message of [code, ...entry.waiting.splice(0)]) worker.postMessage(message);
      entry.worker = worker;
    };
    if (scripted) {
      this.scriptKit ??= this.loadScriptKit();
      this.scriptKit.then(launch).catch((error) => crashed(messageOf(error)));
    } else {
      launch(this.plainKit);
    }
    return entry;
  }

  /** A script can keep its worker from reading messages. Until the next sign of life, the UI keeps hearing so. */
  private listenFor(id: number, entry: Running, ticket: number): void {
    let last = performance.now();
    let seconds = 0;
    const check = () => {
      // A longer gap is more likely a computer that slept.
      seconds += Math.min(1, (performance.now() - last) / 1000);
      last = performance.now();
      entry.timer = window.setTimeout(check, silence.recheck);
      this.host.ui.workerSilent(id, ticket, seconds);
    };
    entry.timer = window.setTimeout(() => {
      entry.timer = window.setTimeout(check, silence.recheck);
    }, silence.noticed);
  }
}
