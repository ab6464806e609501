import type { Bindings, Shell } from "callboard:wasm";
import { messageOf, showFatal } from "./dom";
import { isEmulated } from "./webgl";

interface FrameHost {
  readonly canvas: HTMLCanvasElement;
  readonly ui: Pick<Bindings, "inputPending">;
  readonly shell: Pick<Shell, "frame">;
}

/** Milliseconds. Without a graphics card a frame takes tens of them, from the cores that the workers need. */
const emulatedRest = 150;

/** Draws only when asked to, so that an idle app costs nothing. */
export class FrameLoop {
  /** How many frames have been drawn, and the milliseconds they took. */
  readonly drawn = { count: 0, milliseconds: 0 };
  private running = false;
  private requested = false;
  private timer = 0;
  private progressTimer = 0;
  private progressRest = 0;
  private drawnAt = 0;

  constructor(private readonly host: FrameHost) {}

  start(): void {
    this.running = true;
    this.progressRest = isEmulated(this.host.canvas) ? emulatedRest : 0;
    new ResizeObserver(() => this.request()).observe(this.host.canvas);
    this.watchPixelRatio();
    this.draw();
  }

  stop(): void {
    this.running = false;
  }

  request(): void {
    if (this.requested) return;
    this.requested = true;
    requestAnimationFrame(() => {
      this.requested = false;
      this.draw();
    });
  }

  requestForProgress(): void {
    const wait = this.drawnAt + this.progressRest - performance.now();
    clearTimeout(this.progressTimer);
    if (wait > 0) this.progressTimer = window.setTimeout(() => this.request(), wait);
    else this.request();
  }

  /** Handles the queued input now. Phones open a keyboard or a picker only from inside the gesture. */
  flush(): void {
    while (this.running && this.host.ui.inputPending()) this.draw();
  }

  private draw(): void {
    if (!this.running) return;
    const { canvas, shell } = this.host;
    const begun = performance.now();
    // Sized here, because glfwSetWindowSize asks for full screen when the size equals the screen's.
    const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    clearTimeout(this.timer);
    clearTimeout(this.progressTimer);
    try {
      const wait = shell.frame(width, height, devicePixelRatio);
      if (wait === 0) this.request();
      if (wait > 0) this.timer = window.setTimeout(() => this.request(), wait * 1000);
    } catch (error) {
      this.stop();
      showFatal(`Callboard has stopped (${messageOf(error)}). Reload the page to go on from the autosave.`);
    }
    this.drawnAt = performance.now();
    this.drawn.count += 1;
    this.drawn.milliseconds += this.drawnAt - begun;
  }

  /** Moving the window to another screen changes the ratio without a resize. */
  private watchPixelRatio(): void {
    const changed = () => {
      this.request();
      this.watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }
}
