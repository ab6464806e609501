/** The WASM module, as bound in web/bindings. The site build resolves this name. */
declare module "callboard:wasm" {
  /** Where a run stands. */
  export interface Place {
    steps: number;
    iterations: number;
    /** Steps that improved the best. */
    improvements: number;
    /** The time that it has worked. */
    seconds: number;
    /** How often it has heard from other lanes, which a replay cannot repeat. */
    shares: number;
  }

  /** A module's memory, and which bytes of it matter between two calls: all below `top` but the stack. */
  export interface MemoryInUse {
    stack: Uint8Array;
    top: number;
  }

  export interface Engine {
    receive(request: Uint8Array): void;
    pending(): boolean;
    ticket(): number;
    work(seconds: number, checkpointed: boolean): Uint8Array<ArrayBuffer>;
    /** Of a rewindable run, with the step that it is to go to and whether it is past that. */
    place(): (Place & { sought?: number; overshot: boolean }) | undefined;
    /** The request that has the engine of a checkpoint go on with this one's errand. */
    errand(): Uint8Array;
  }

  /** A text file, which has no name, or one sheet of a workbook as tab-separated text. */
  export interface Sheet {
    name: string;
    bytes: Uint8Array;
    /** A sentence to a line. */
    notes?: string;
    hidden?: boolean;
  }

  /** The methods that take the user's input return an error message, which is empty on success. */
  export interface Shell {
    /** Draws, and returns the seconds until it must draw again; negative if only an event will change anything. */
    frame(width: number, height: number, pixelRatio: number): number;
    open(sheets: Sheet[], fileName: string, interactive: boolean): string;
    restore(contents: string, title: string, identity: number, reveal: boolean, stored: boolean): string;
    restoreExample(name: string): string;
    /** False if that document is not on screen. */
    retitle(identity: number, title: string): boolean;
    closeDocument(identity: number): void;
    storageChanged(json: string): void;
    saveNow(): void;
    linkContents(): string;
    openLink(json: string): string;
    offerLink(link: string): void;
    greet(): void;
    embed(panels: string): string;
    solve(request: number, options: string): string;
    group(request: number, options: string): string;
    editScript(source: string): void;
    runScript(): void;
    state(): string;
    notify(message: string, isError: boolean): void;
  }

  export interface Bindings {
    Engine: new () => Engine;
    Shell: new (preferences: string) => Shell;
    beginsRewindable(request: Uint8Array): boolean;
    memoryInUse(): MemoryInUse;
    openWindow(): boolean;
    exportName(title: string): string;
    titledProject(contents: string, title: string): string;
    screen(): string;
    pointerMoved(x: number, y: number): void;
    pointerPressed(down: boolean): void;
    scrolled(x: number, y: number): void;
    keyPressed(name: string): void;
    controlActivated(id: number): void;
    controlFocused(id: number): void;
    textEntered(id: number, text: string, ending: string): void;
    inputPending(): boolean;
    workerReplied(worker: number, reply: Uint8Array): void;
    workerCrashed(worker: number, cause: string): void;
    workerSilent(worker: number, ticket: number, seconds: number): void;
    /** For a running script: the `Referee` of core/sequencing/scripted. Orders are the bytes of 64-bit floats. */
    priceOrder(order: Uint8Array): number;
    showStep(say: string, orders: Uint8Array, hasOrder: boolean): number;
    scriptMustStop(): boolean;
  }

  export interface PageOptions {
    canvas: HTMLCanvasElement;
    /** Only C++ calls it, by the names in web/bindings/host.cpp. */
    host: object;
  }

  export default function create(
    options: Partial<PageOptions> & {
      locateFile(name: string): string;
      instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
    },
  ): Promise<Bindings>;
}

/** Filled in by the site build. */
declare const BUILD: {
  /** The worker's code, so that it can start from a Blob on any page. */
  workerSource: string;
  /** The files of assets/, by path. */
  assets: Record<string, string>;
  /** The published names of the binary files, which carry a hash of their contents. */
  files: Record<string, string>;
};
