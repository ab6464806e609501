import type { Bindings, Shell } from "callboard:wasm";
import { Requests } from "./api";
import { Autosave } from "./autosave";
import { copyToClipboard } from "./clipboard";
import { ControlMirror } from "./controls";
import { DocumentList } from "./document-list";
import { element, messageOf } from "./dom";
import { download, pickFile } from "./files";
import { FrameLoop } from "./frame-loop";
import { drawGlyph } from "./glyphs";
import { makeLink } from "./links";
import { MyDocuments } from "./my-documents";
import { OpenDocument } from "./open-document";
import { pngOf } from "./png";
import { savePreference } from "./preferences";
import { print } from "./print";
import { zipFiles } from "./project-archive";
import type { Kind } from "./saved-document";
import { EditorFrame } from "./scripting/editor-frame";
import { deleteScript, storedScripts, storeScript } from "./scripting/stored-scripts";
import { TextEditor } from "./text-editor";
import { writeWorkbook } from "./workbooks";
import { Workers } from "./workers";

/** What the UI asks of the browser. The C++ side is ui/platform/host.hpp. */
export class Host {
  // Both need the host in order to be made, so they are set right after it.
  ui!: Bindings;
  shell!: Shell;

  readonly canvas = element<HTMLCanvasElement>("screen");
  readonly frames = new FrameLoop(this);
  readonly requests = new Requests();
  private readonly stored = new DocumentList();
  readonly saves = new Autosave(this, this.stored);
  readonly documents = new MyDocuments(this, this.stored, this.saves);
  readonly controls = new ControlMirror(this);
  readonly editor = new TextEditor(this);
  private readonly codeEditor = new EditorFrame(this);
  private readonly coarse = matchMedia("(pointer: coarse)");
  private readonly workers: Workers;
  /** False while the page starts, when a link in the address has yet to be read. */
  linkRead = false;

  constructor(
    code: WebAssembly.Module,
    private readonly fonts: Record<string, Uint8Array>,
  ) {
    this.workers = new Workers(code, this);
  }

  drawGlyph = drawGlyph;
  download = download;
  savePreference = savePreference;
  print = print;
  storedScripts = storedScripts;
  storeScript = storeScript;
  deleteScript = deleteScript;

  requestFrame(): void {
    this.frames.request();
  }

  requestProgressFrame(): void {
    this.frames.requestForProgress();
  }

  post(worker: number, request: Uint8Array<ArrayBuffer>, scripted: boolean): void {
    this.workers.post(worker, request, scripted);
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

  coarsePointer(): boolean {
    return this.coarse.matches;
  }

  focusControl(id: number): void {
    this.controls.focus(id);
  }

  mirrorCause(cause: string): void {
    element("cause").textContent = cause;
  }

  mirrorStatus(status: string, results: string): void {
    // Setting the same text again would make a screen reader repeat it.
    if (element("status").textContent !== status) element("status").textContent = status;
    element("results").textContent = results;
  }

  editText(json: string): void {
    this.editor.open(JSON.parse(json));
  }

  moveTextEdit(json: string): void {
    this.editor.move(JSON.parse(json));
  }

  openCode(source: string): void {
    this.codeEditor.open(source);
  }

  placeCode(json: string): void {
    this.codeEditor.place(json ? JSON.parse(json) : undefined);
  }

  pickFile(): void {
    pickFile();
  }

  pickScripts(): void {
    pickFile(".js");
  }

  copyText(text: string): void {
    this.attempt(async () => {
      if (!(await copyToClipboard(text)))
        throw new Error(
          "Nothing was copied: the browser did not allow it. Copy a link from its field, or export a sheet as text.",
        );
      this.shell.notify("Copied.", false);
    });
  }

  settle(request: number, json: string, error: string): void {
    this.requests.settle(request, json, error);
  }

  beginDocument(kind: Kind, example: string): number {
    return this.saves.add(new OpenDocument(kind, example));
  }

  showDocument(identity: number): void {
    if (this.saves.show(identity)) this.leaveLink();
  }

  autosave(identity: number, title: string, contents: string): void {
    this.leaveLink();
    this.saves.keep(identity, title, contents);
  }

  /** The work has moved on from the link that was opened, and a reload must not go back to it. */
  private leaveLink(): void {
    if (this.linkRead && location.hash) history.replaceState(null, "", location.href.replace(/#.*/, ""));
  }

  downloadPng(fileName: string, svg: string): void {
    this.attempt(async () => download(fileName, await pngOf(svg)));
  }

  downloadWorkbook(fileName: string, sheets: string): void {
    this.attempt(async () => download(fileName, await writeWorkbook(JSON.parse(sheets))));
  }

  downloadArchive(fileName: string, files: string): void {
    this.attempt(async () => download(fileName, zipFiles(JSON.parse(files))));
  }

  makeLink(): void {
    this.attempt(async () => this.shell.offerLink(await makeLink(this.shell.linkContents())));
  }

  listAssets(folder: string): string {
    return Object.keys(BUILD.assets)
      .filter((path) => path.startsWith(folder))
      .sort()
      .join("\n");
  }

  seconds(): number {
    return performance.now() / 1000;
  }

  /** Runs `task` once the current frame is over, and shows the user why it failed if it does. */
  attempt(task: () => Promise<unknown>): void {
    Promise.resolve()
      .then(task)
      .catch((error) => this.shell.notify(messageOf(error), true));
  }
}
