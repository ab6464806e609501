import type { Bindings, Shell } from "callboard:wasm";
import { messageOf } from "./dom";
import { type FilesHost, openBytes } from "./files";
import { makeLink } from "./links";

export interface SolveOptions {
  algorithm?: string;
  /** JavaScript to run in place of an algorithm. See docs/scripts.md. */
  script?: string;
  seed?: number;
  timeLimit?: number;
  maxEvaluations?: number;
  parameters?: Record<string, string | number | boolean>;
  objective?: string;
  start?: number[];
  threads?: number;
  bestEffort?: boolean;
}

/** The page's `callboard` object. See docs/javascript.md. */
export interface Api {
  ready: Promise<void>;
  load(contents: string | ArrayBuffer | ArrayBufferView, fileName?: string): Promise<void>;
  solve(options?: SolveOptions): Promise<object>;
  group(
    options?: Omit<SolveOptions, "script" | "start" | "threads" | "bestEffort"> & { size?: number },
  ): Promise<object>;
  link(): Promise<string>;
  state(): object;
  screen(): object;
}

/** The calls to `solve` that await their result. */
export class Requests {
  private readonly waiting = new Map<number, { resolve(result: object): void; reject(error: Error): void }>();
  private count = 0;

  /** `begin` returns an error message, or nothing if the request will be settled later. */
  open(begin: (request: number) => string): Promise<object> {
    const request = ++this.count;
    return new Promise((resolve, reject) => {
      this.waiting.set(request, { resolve, reject });
      const error = begin(request);
      if (error) this.settle(request, "", error);
    });
  }

  settle(request: number, json: string, error: string): void {
    if (error) this.waiting.get(request)?.reject(new Error(error));
    else this.waiting.get(request)?.resolve(JSON.parse(json));
    this.waiting.delete(request);
  }
}

interface ApiHost extends FilesHost {
  readonly shell: Pick<Shell, "open" | "solve" | "group" | "linkContents" | "state" | "notify">;
  readonly ui: Pick<Bindings, "inputPending" | "screen">;
  readonly frames: { readonly drawn: object };
  readonly requests: Requests;
}

function toBytes(contents: string | ArrayBuffer | ArrayBufferView): Uint8Array {
  if (typeof contents === "string") return new TextEncoder().encode(contents);
  if (!ArrayBuffer.isView(contents)) return new Uint8Array(contents);
  return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
}

/** JSON would turn NaN into null, and so into the default. */
const keepBadNumbers = (_key: string, value: unknown) =>
  typeof value === "number" && !Number.isFinite(value) ? String(value) : value;

export function createApi(starting: Promise<ApiHost>): Api {
  let started: ApiHost | undefined;
  const search = async (method: "solve" | "group", options: object = {}) => {
    const { requests, shell } = await starting;
    return requests.open((request) => shell[method](request, JSON.stringify(options, keepBadNumbers)));
  };
  return {
    ready: starting.then((host) => {
      started = host;
    }),
    async load(contents, fileName = "") {
      const host = await starting;
      await openBytes(host, toBytes(contents), fileName, false).catch((error) => {
        host.shell.notify(messageOf(error), true);
        throw error;
      });
    },
    solve: (options) => search("solve", options),
    group: (options) => search("group", options),
    link: async () => makeLink((await starting).shell.linkContents()),
    screen: () => (started ? JSON.parse(started.ui.screen()) : {}),
    state() {
      if (!started) return { ready: false };
      return {
        ready: true,
        ...JSON.parse(started.shell.state()),
        frames: { ...started.frames.drawn, inputPending: started.ui.inputPending() },
      };
    },
  };
}
