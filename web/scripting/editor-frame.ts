import type { Shell } from "callboard:wasm";
import { loadScript } from "../binaries";
import { type Box, place } from "../dom";

export interface CodeEditor {
  /** Shows another script, with an undo history of its own. */
  open(source: string): void;
  /** Marks a line, counted from 1, and brings it into view. */
  light(line: number, failed: boolean): void;
}

export interface EditorListener {
  edited(source: string): void;
  run(): void;
  leave(): void;
}

interface FrameHost {
  readonly canvas: HTMLCanvasElement;
  readonly shell: Pick<Shell, "editScript" | "runScript">;
  attempt(task: () => Promise<unknown>): void;
}

/** From ui/scripting/code_editor.cpp. */
interface Placement {
  box: Box;
  visible: Box;
  /** Menus, dialogs and tooltips, which are on the canvas and so would lie under the editor. */
  covers: Box[];
  /** While a menu or dialog is open, a click belongs to that. */
  inert: boolean;
  dimmed: boolean;
  fontSize: number;
  line: number;
  failed: boolean;
}

type CreateEditor = (root: ShadowRoot, listener: EditorListener) => CodeEditor;

/** Lays the code editor over its place on the canvas. The editor loads when it is first placed. */
export class EditorFrame {
  private readonly frame = Object.assign(document.createElement("div"), { id: "code", hidden: true });
  private editor?: CodeEditor;
  private source = "";
  private placement?: Placement;

  constructor(private readonly host: FrameHost) {
    // The page's own listeners would take keys for shortcuts, and pasted code for a schedule.
    for (const type of ["keydown", "paste"])
      this.frame.addEventListener(type, (event) => event.stopPropagation());
    // A file is for the page to open. The editor would insert it.
    this.frame.addEventListener(
      "drop",
      (event) => event.dataTransfer?.files[0] && event.preventDefault(),
      true,
    );
  }

  open(source: string): void {
    if (source === this.source) return;
    this.source = source;
    this.editor?.open(source);
  }

  /** Without a placement it is hidden. */
  place(placement?: Placement): void {
    const before = this.placement;
    this.placement = placement;
    this.frame.hidden = !placement;
    if (!placement) return;
    // If it cannot be loaded, it is tried again when it is next shown.
    if (!this.editor && !before) this.host.attempt(() => this.load());
    const { box, visible, covers, inert, dimmed, fontSize, line, failed } = placement;
    const outline = ([left, top, width, height]: Box) =>
      `M${left - box[0]} ${top - box[1]}h${width}v${height}h${-width}z`;
    place(this.frame, box);
    this.frame.style.clipPath = `path(evenodd, "${[visible, ...covers].map(outline).join("")}")`;
    this.frame.style.setProperty("--size", `${fontSize}px`);
    this.frame.classList.toggle("dimmed", dimmed);
    this.frame.inert = inert;
    if (line !== before?.line || failed !== before?.failed) this.editor?.light(line, failed);
  }

  private async load(): Promise<void> {
    await loadScript("editor.js");
    if (this.editor) return;
    const { host } = this;
    document.body.append(this.frame);
    const create: CreateEditor = Reflect.get(window, "callboardEditor");
    this.editor = create(this.frame.attachShadow({ mode: "open" }), {
      edited: (source) => {
        this.source = source;
        host.shell.editScript(source);
      },
      run: () => host.shell.runScript(),
      leave: () => host.canvas.focus(),
    });
    this.editor.open(this.source);
    if (this.placement) this.editor.light(this.placement.line, this.placement.failed);
  }
}
