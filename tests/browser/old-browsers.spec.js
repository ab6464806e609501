import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { root, scratch } from "../cli/run.js";
import { test } from "./app.js";

const least = JSON.parse(readFileSync(join(root, "web/least-versions.json"), "utf8"));
const versions = `Chrome or Edge ${least.chrome}, Firefox ${least.firefox}, or Safari ${least.safari}`;

async function expectComplaint(page, feature) {
  await expect(page.getByRole("alert")).toContainText(`lacks ${feature}. Use at least ${versions}`);
  await expect(page.getByRole("progressbar")).toBeHidden();
}

const rejectOpcode = (opcode) =>
  `{ const { validate } = WebAssembly; WebAssembly.validate = (code) => !code.includes(${opcode}) && validate(code); }`;

for (const [feature, removal] of [
  ["WebAssembly", "delete window.WebAssembly"],
  ["WebAssembly SIMD", rejectOpcode(0xfd)],
  ["WebAssembly exceptions", rejectOpcode(0x19)],
  ["JavaScript of 2023", "delete Array.prototype.findLast"],
  ["compression streams", "delete window.CompressionStream"],
  ["constructed style sheets", "delete Document.prototype.adoptedStyleSheets"],
]) {
  test(`a browser without ${feature} is told what it needs`, async ({ page, site }) => {
    await page.addInitScript(removal);
    await page.goto(site);
    await expect(page.evaluate(() => callboard.ready)).rejects.toThrow(`lacks ${feature}.`);
    await expectComplaint(page, feature);
  });
}

test("a browser that cannot parse the app is told what it needs", async ({ page, site }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.route("**/app.*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "?." }));
  await page.goto(site);
  expect(await page.evaluate(() => typeof callboard)).toBe("undefined");
  await expectComplaint(page, "WebAssembly");
});

test("the single file tells it too, under its own policy", async ({ page }) => {
  const html = readFileSync(join(root, "build/site/callboard.html"), "utf8");
  const appStart = html.lastIndexOf("<script>") + "<script>".length;
  const path = scratch("unparsable.html");
  writeFileSync(path, `${html.slice(0, appStart)}?.${html.slice(appStart)}`);
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(pathToFileURL(path).href);
  expect(await page.evaluate(() => typeof callboard)).toBe("undefined");
  await expectComplaint(page, "WebAssembly");
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toMatch(/script-src ('sha256-[^']+' ){3}'wasm-unsafe-eval';/);
});

test("the README names the same least versions", () => {
  expect(readFileSync(join(root, "README.md"), "utf8").replace(/\s+/g, " ")).toContain(versions);
});
