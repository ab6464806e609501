import { showFatal } from "./dom";

/**
 * ImGui 1.86's OpenGL backend reads a dozen pieces of state in each frame, only to restore them. In WebGL a
 * read waits for the GPU to finish the last frame. Nothing else draws here, so the first answers stay true.
 */
export function cacheStateQueries(canvas: HTMLCanvasElement): void {
  const gl = canvas.getContext("webgl");
  if (!gl) return;
  const answers = new Map<number, unknown>();
  const ask = gl.getParameter.bind(gl);
  gl.getParameter = (name) => {
    if (!answers.has(name)) answers.set(name, ask(name));
    return answers.get(name);
  };
  gl.isEnabled = (name) => Boolean(gl.getParameter(name));
}

/** ImGui's textures and buffers go with the context, so the page starts afresh from the autosave. */
export function surviveContextLoss(canvas: HTMLCanvasElement, frames: { stop(): void }): void {
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    frames.stop();
    showFatal("The browser has reset its graphics. Reload the page to go on from the autosave.");
  });
  canvas.addEventListener("webglcontextrestored", () => location.reload());
}

/** Whether the processor draws, for want of a graphics card. */
export function isEmulated(canvas: HTMLCanvasElement): boolean {
  const gl = canvas.getContext("webgl");
  const names = gl?.getExtension("WEBGL_debug_renderer_info");
  const renderer = names ? String(gl?.getParameter(names.UNMASKED_RENDERER_WEBGL)) : "";
  return /swiftshader|llvmpipe|software|basic render/i.test(renderer);
}
