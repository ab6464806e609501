import { expect } from "@playwright/test";
import { App, test } from "./app.js";

// Chromium's emulation scales wheel events by the density.
test.use({ deviceScaleFactor: 1 });

test("nothing is drawn while nothing changes", async ({ app, page }) => {
  const framesDuringAWait = async () => {
    const before = (await app.state()).frames.count;
    await page.waitForTimeout(400);
    return (await app.state()).frames.count - before;
  };
  await expect.poll(framesDuringAWait).toBe(0);
  await app.press("Space");
  expect(await framesDuringAWait()).toBeGreaterThan(0);
});

test("the canvas follows the window at the screen's density", async ({ browser, site }) => {
  const page = await browser.newPage({ viewport: { width: 900, height: 500 }, deviceScaleFactor: 2 });
  await new App(page).open(site);
  await page.setViewportSize({ width: 700, height: 400 });
  await expect
    .poll(() => page.locator("#screen").evaluate(({ width, height }) => [width, height]))
    .toEqual([1400, 800]);
  await page.close();
});

test("the wheel scrolls down by what it says", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 480 });
  await page.mouse.move(...(await app.point("Algorithm")));
  const top = async () => (await app.control("Algorithm").boundingBox()).y;
  const before = await top();
  await page.mouse.wheel(0, 40);
  await expect.poll(top).toBe(before - 40);
});

test("a phone plays by touch", async ({ browser, site }) => {
  const page = await browser.newPage({
    viewport: { width: 390, height: 760 },
    hasTouch: true,
    isMobile: true,
  });
  const app = await new App(page).open(site);
  await page.touchscreen.tap(...(await app.point("Run flat out")));
  await app.until({ learn: { ended: true } });
  await page.touchscreen.tap(...(await app.point("Seed")));
  await expect(page.locator("input.editor")).toBeFocused();
  await page.close();
});

test("Backspace and Tab work in a text field", async ({ app, page }) => {
  await app.click("Seed");
  await page.keyboard.type("425");
  await app.press("Backspace", "Tab");
  await app.until({ learn: { seed: 42 } });
  await expect(app.control("Evaluation budget")).toBeFocused();
});

test("a loading indicator comes first, and a browser without WebGL is told so", async ({ page, site }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  const held = new Promise((resolve) => page.route("**/*.wasm.xz", resolve));
  await page.goto(site);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await (await held).continue();
  await expect(page.getByRole("alert")).toContainText("needs WebGL");
});

test("a download that is cut short is reported", async ({ page, site }) => {
  await page.route("**/*.wasm.xz", async (route) =>
    route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 300_000) }),
  );
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("arrived damaged or in part");
});

test("the open schedule survives a lost WebGL context", async ({ app, page }) => {
  await app.choose("Examples", "Feature film");
  await page.evaluate(() => {
    window.loser = document.getElementById("screen").getContext("webgl").getExtension("WEBGL_lose_context");
    window.loser.loseContext();
  });
  await expect(page.getByRole("alert")).toContainText("reset its graphics");
  const reloaded = page.waitForEvent("load");
  await page.evaluate(() => window.loser.restoreContext());
  await reloaded;
  await app.until({ title: "The Salt Road" });
});
