/** A character that the bundled font lacks, drawn with the system's fonts: `height` rows of coverage. */
export function drawGlyph(codePoint: number, height: number): { width: number; alpha: Uint8Array } {
  const canvas = Object.assign(document.createElement("canvas"), { width: 2 * height, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return { width: 1, alpha: new Uint8Array(height) };
  const character = String.fromCodePoint(codePoint);
  context.font = `${0.8 * height}px sans-serif`;
  context.fillText(character, 0, 0.8 * height);
  const width = Math.min(canvas.width, Math.max(1, Math.ceil(context.measureText(character).width)));
  const pixels = context.getImageData(0, 0, width, height).data;
  return {
    width,
    alpha: Uint8Array.from({ length: width * height }, (_, index) => pixels[4 * index + 3] ?? 0),
  };
}
