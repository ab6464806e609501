import type { Bindings } from "callboard:wasm";
import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from "quickjs-emscripten-core";
import { type Image, MemoryImages } from "../memory-images";
import { hooks, instrument, ScriptFault } from "./instrument";
import { prelude, turns } from "./prelude";

export type Referee = Pick<Bindings, "priceOrder" | "showStep" | "scriptMustStop">;
/** As `Turn` in core/sequencing/scripted/scripted.hpp. */
type Turn = [kind: number, line: number, message: string];

const megabytes = 64;
const wasmPagesInAMegabyte = 16;
/** About 500 calls. With much more, Chromium's own stack runs out first, and the error has no line. */
const stackBytes = 96 << 10;
const mostLogLines = 1000;

const tooDeep = "The calls are nested too deeply. Does a function call itself without end?";
const tooLarge = `The script needs more than its ${megabytes} MB of memory. Does a list grow without end?`;
const absent = /'(Date|performance|setTimeout|fetch|window|document|localStorage)' is not defined/;

function explained(message: string): string {
  if (/^\w+Error: stack overflow/.test(message)) return tooDeep;
  if (/^InternalError: (out of memory|string too long)/.test(message)) return tooLarge;
  const sentence = /[.?!]$/.test(message) ? message : `${message}.`;
  return absent.test(message) ? `${sentence} A script has no clock, page, storage or network.` : sentence;
}

/** QuickJS cannot count its allocations under Emscripten, so the limit is on its whole memory. */
class BoundedMemory extends WebAssembly.Memory {
  /** Whether the last attempt to grow has failed. */
  full = false;

  constructor() {
    super({ initial: 16 * wasmPagesInAMegabyte, maximum: megabytes * wasmPagesInAMegabyte });
  }

  override grow(pages: number): number {
    this.full = true;
    const before = super.grow(pages);
    this.full = false;
    return before;
  }
}

/** What was thrown inside QuickJS. */
class Thrown {
  constructor(readonly value: QuickJSHandle) {}
}

/**
 * Runs one script at a time, in QuickJS. Between two turns all of a run is in QuickJS's memory: the handles
 * kept here are older than any script. So putting back an image begins afresh, or rewinds.
 */
export class Sandbox {
  /** Empty while no script is in use. */
  readonly images: MemoryImages;
  private readonly inside: QuickJSHandle;
  private readonly hooks: QuickJSHandle;
  /** Looked up once, since every turn needs them. */
  private readonly resumer: QuickJSHandle;
  private readonly lineKey: QuickJSHandle;
  private readonly unused: Image;
  private inUse = true;
  private logLines = 0;

  /** `atWork` is called often while a script runs, unless it is stuck inside one built-in function. */
  static async load(code: WebAssembly.Module, referee: Referee, atWork: () => void): Promise<Sandbox> {
    const wasmMemory = new BoundedMemory();
    const quickJs = await newQuickJSWASMModuleFromVariant(
      newVariant(variant, { wasmModule: code, wasmMemory }),
    );
    return new Sandbox(quickJs.newContext(), wasmMemory, referee, atWork);
  }

  private constructor(
    private readonly context: QuickJSContext,
    private readonly memory: BoundedMemory,
    referee: Referee,
    atWork: () => void,
  ) {
    context.runtime.setMaxStackSize(stackBytes);
    context.runtime.setInterruptHandler(() => {
      atWork();
      return this.inside !== undefined && (memory.full || referee.scriptMustStop());
    });
    const outside = context.newObject();
    const offer = (name: string, method: (...values: QuickJSHandle[]) => number) =>
      context.setProp(
        outside,
        name,
        context.newFunction(name, (...values) => context.newNumber(method(...values))),
      );
    const withBytes = (buffer: QuickJSHandle, use: (bytes: Uint8Array) => number) =>
      context.getArrayBuffer(buffer).consume(({ value }) => use(value));
    offer("price", (order) => {
      atWork();
      return withBytes(order, referee.priceOrder);
    });
    offer("show", (say, orders, hasOrder) => {
      const words = context.getString(say);
      return withBytes(orders, (bytes) => referee.showStep(words, bytes, context.getNumber(hasOrder) > 0));
    });
    offer("log", (text) => {
      if (this.logLines++ < mostLogLines) console.log(context.getString(text).slice(0, 2000));
      return 0;
    });
    const start = context.evalCode(`outside => (${prelude})(outside, ${JSON.stringify(turns)}, "${hooks}")`);
    this.inside = context.callFunction(start.unwrap(), context.undefined, outside).unwrap();
    this.hooks = context.getProp(this.inside, "hooks");
    this.resumer = context.getProp(this.inside, "resume");
    this.lineKey = context.newString("line");
    this.images = new MemoryImages(() => ({
      stack: new Uint8Array(memory.buffer, 0, 0),
      top: this.inUse ? memory.buffer.byteLength : 0,
    }));
    this.unused = this.images.take();
    // It is no checkpoint, and must not count against their room.
    this.images.release(this.unused);
  }

  /** Spares the checkpoints of other algorithms this memory. */
  rest(): void {
    this.inUse = false;
  }

  begin(source: string, problem: string, seedLow: number, seedHigh: number): Turn {
    const { context } = this;
    this.images.putBack(this.unused);
    this.inUse = true;
    this.memory.full = false;
    this.logLines = 0;
    return this.turn(() => {
      const code = instrument(source);
      this.call("setUp", context.newString(problem), context.newNumber(seedLow), context.newNumber(seedHigh));
      const search = context.evalCode(code, "script.js", { type: "global" });
      if (search.error) throw new Thrown(search.error);
      this.call("launch", search.value);
    });
  }

  resume(): Turn {
    return this.turn();
  }

  private call(method: string | QuickJSHandle, ...values: QuickJSHandle[]): QuickJSHandle {
    const target = typeof method === "string" ? this.context.getProp(this.inside, method) : method;
    const result = this.context.callFunction(target, this.inside, values);
    if (result.error) throw new Thrown(result.error);
    return result.value;
  }

  private line(): number {
    return this.context.getProp(this.hooks, this.lineKey).consume((line) => this.context.getNumber(line)) | 0;
  }

  private turn(prepare?: () => void): Turn {
    try {
      prepare?.();
      const kind = this.call(this.resumer).consume((handle) => this.context.getNumber(handle));
      return this.memory.full ? [turns.broke, this.line(), tooLarge] : [kind, this.line(), ""];
    } catch (error) {
      if (error instanceof ScriptFault) return [turns.threw, error.line, error.message];
      if (error instanceof Thrown) return this.described(error);
      // This came through QuickJS's own frames: the browser's stack ran out first, or QuickJS gave up.
      return [turns.broke, 0, this.memory.full ? tooLarge : tooDeep];
    }
  }

  private described({ value }: Thrown): Turn {
    const { full } = this.memory;
    try {
      const message = this.context.getString(this.call("describe", value));
      return full ? [turns.broke, this.line(), tooLarge] : [turns.threw, this.line(), explained(message)];
    } catch {
      return [turns.broke, 0, full ? tooLarge : "The script threw something that cannot be shown."];
    }
  }
}
