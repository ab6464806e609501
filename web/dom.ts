/** An element of index.html. */
export function element<T extends HTMLElement = HTMLElement>(id: string): T {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element "${id}"`);
  return found as T;
}

/** Left, top, width and height in CSS pixels. */
export type Box = [number, number, number, number];

export function place(target: HTMLElement, [left, top, width, height]: Box): void {
  Object.assign(target.style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Covers the app with a message, for when it cannot draw one itself. */
export function showFatal(message: string): void {
  element("splash-text").textContent = message;
  element("splash").className = "failed";
  element("splash").hidden = false;
}
