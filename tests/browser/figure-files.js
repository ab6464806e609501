import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

/** Presses a button of the open Figures dialog, in the row whose title matches, and returns the file. */
export async function figure(app, title, format) {
  const rows = await app.page
    .locator("#controls")
    .getByLabel(new RegExp(`^${format}`))
    .evaluateAll((buttons) => buttons.map((button) => button.outerHTML));
  const index = rows.findIndex((row) => row.includes(title));
  expect(index, `${title} among ${rows}`).not.toBe(-1);
  const download = app.page.waitForEvent("download");
  await app.click(new RegExp(`^${format}`), { index });
  return readFileSync(await (await download).path());
}

/** What the browser's own XML parser finds in an SVG file. */
export async function drawing(app, title) {
  const svg = await app.page.evaluate(
    (source) => {
      const root = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
      const all = (selector) => [...root.querySelectorAll(selector)];
      const [width, height] = ["width", "height"].map((name) => Number(root.getAttribute(name)));
      const within = (text) => text.getAttribute("x") <= width && text.getAttribute("y") <= height;
      return {
        width,
        height,
        tags: [...new Set(all("*").map((element) => element.tagName))],
        texts: all("text")
          .filter(within)
          .map((text) => text.textContent),
        inks: all("text").map((text) => text.getAttribute("fill")),
        caption: root.querySelector("desc").textContent,
      };
    },
    String(await figure(app, title, "SVG")),
  );
  const allowed = "title desc defs pattern clipPath rect polygon polyline text".split(" ");
  expect(allowed).toEqual(expect.arrayContaining(svg.tags));
  return svg;
}

export async function table(app, title) {
  const text = String(await figure(app, title, "CSV"));
  return text
    .slice(1)
    .trim()
    .split("\r\n")
    .map((row) => row.split(","));
}
