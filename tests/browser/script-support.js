import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../cli/run.js";

export const asset = (path) => readFileSync(join(root, "assets", path), "utf8");
export const template = (name) => asset(`scripts/${name}.js`);

/** A script whose `body` begins on line 3, with a random order at hand. */
export const scriptOf = (body, helpers = "") =>
  `function* search(problem) {\n  const order = problem.randomOrder();\n${body}\n}\n${helpers}`;

export const editor = (page) => page.getByRole("textbox", { name: "Script", exact: true });
export const litLine = (page) => page.locator(".cm-line.lit, .cm-line.failed");

/** Replaces all that is in the editor, as a paste would. */
export async function write(app, source) {
  await editor(app.page).click();
  await app.page.keyboard.press("ControlOrMeta+a");
  await app.page.keyboard.insertText(source);
  await app.press("Escape");
}
