import type { Shell, Ui } from "callboard:ui";
import { Requests } from "./api";
import { Autosave, savePreferences } from "./autosave";
import { ControlMirror } from "./controls";
import { element } from "./dom";
import { download, pickFile } from "./files";
import { FrameLoop } from "./frame-loop";
import { drawGlyph } from "./glyphs";
import { editText } from "./text-editor";
import { Workers } from "./workers";

/** What the UI module asks of the browser. The C++ side is ui/platform/host.hpp. */
export class Host {
  // Both need the host in order to be made, so they are set right after it.
  ui!: Ui;
  shell!: Shell;

  readonly canvas = element<HTMLCanvasElement>("screen");
  readonly frames = new FrameLoop(this);
  readonly requests = new Requests();
  readonly saves = new Autosave((message) => this.shell.notify(message, true));
  readonly controls = new ControlMirror(this);
  private readonly workers: Workers;

  constructor(
    engine: Promise<WebAssembly.Module>,
    private readonly fonts: Record<string, Uint8Array>,
  ) {
    this.workers = new Workers(engine, this);
  }

  drawGlyph = drawGlyph;
  download = download;
  savePreferences = savePreferences;

  requestFrame(): void {
    this.frames.request();
  }

  post(worker: number, request: Uint8Array<ArrayBuffer>): void {
    this.workers.post(worker, request);
  }

  releaseWorker(worker: number): void {
    this.workers.release(worker);
  }

  cores(): number {
    return navigator.hardwareConcurrency || 1;
  }

  asset(path: string): Uint8Array | string {
    return this.fonts[path] ?? BUILD.assets[path] ?? "";
  }

  setCursor(name: string): void {
    this.canvas.style.cursor = name;
  }

  setTheme(dark: boolean): void {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
  }

  mirrorControls(json: string): void {
    this.controls.update(JSON.parse(json));
  }

  mirrorStatus(status: string, results: string): void {
    // Setting the same text again would make a screen reader repeat it.
    if (element("status").textContent !== status) element("status").textContent = status;
    element("results").textContent = results;
  }

  editText(json: string): void {
    editText(this, JSON.parse(json));
  }

  pickFile(): void {
    pickFile();
  }

  copyText(text: string): void {
    navigator.clipboard?.writeText(text).catch(() => this.shell.notify("The browser refused to copy.", true));
  }

  settle(request: number, json: string, error: string): void {
    this.requests.settle(request, json, error);
  }

  autosave(slot: string, contents: string): void {
    this.saves.save(slot, contents);
  }
}
