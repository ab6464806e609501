import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";
import { root } from "../cli/run.js";

/** Serves the built site from a sub-path, with no special headers. */
export async function serveSite() {
  const files = sirv(join(root, "build/site"), { dev: true });
  const prefix = "/courses/callboard";
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${prefix}/`, close };
}

/** Drives the app as a user does. Controls are found through their HTML mirror, and clicked on the canvas. */
export class App {
  constructor(page) {
    this.page = page;
  }

  async open(url) {
    await this.page.goto(url);
    await this.ready();
    return this;
  }

  /** Opens the site as a newcomer does, and stays at the welcome. */
  async arrive(url) {
    await this.page.goto(url);
    await this.page.evaluate(() => callboard.ready);
    await this.settle();
    return this;
  }

  /** Waits for the app, and skips the welcome if there is one. */
  async ready() {
    const greeted = await this.page.evaluate(() => callboard.ready.then(() => callboard.state().welcome));
    await (greeted ? this.press("Escape") : this.settle());
  }

  /** Waits for the frames in which the app takes in what was just done. */
  settle() {
    return this.page.evaluate(async () => {
      while (callboard.state().frames?.inputPending) await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
  }

  /** `name` is a control's exact name, or a pattern. */
  control(name, index = 0) {
    return this.page.locator("#controls").getByLabel(name, { exact: true }).nth(index);
  }

  /** A point of a control, given as shares of its width and height. Scrolls the control into view first. */
  async point(name, { x = 0.5, y = 0.5, index = 0 } = {}) {
    const control = this.control(name, index);
    await control.focus();
    await this.settle();
    await control.blur();
    await this.settle();
    const box = await control.boundingBox();
    return [box.x + x * box.width, box.y + y * box.height];
  }

  async click(name, where) {
    await this.page.mouse.click(...(await this.point(name, where)));
    await this.settle();
  }

  /** Opens a menu or dropdown and picks an item. */
  async choose(menu, item, where) {
    await this.click(menu, where);
    await this.click(item);
  }

  async type(name, text, where) {
    await this.click(name, where);
    await this.page.locator("input.editor").fill(text);
    await this.press("Enter");
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.settle();
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 4 });
    await this.settle();
    await this.page.mouse.up();
    await this.settle();
  }

  async drop(name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(bytes)]],
    );
    await this.page.dispatchEvent("#screen", "drop", { dataTransfer });
    await this.settle();
  }

  /** Answers the file dialog that `open` brings up. */
  async pick(open, files) {
    const picker = this.page.waitForEvent("filechooser");
    // Playwright starts to intercept the dialog a moment after it is asked to.
    await this.settle();
    await open();
    await (await picker).setFiles(files);
  }

  async paste(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press("ControlOrMeta+v");
  }

  /** Picks an item of the Export menu, and returns the path of the download. */
  async export(item) {
    const download = this.page.waitForEvent("download");
    await this.choose("Export", item);
    return (await download).path();
  }

  load(text, name) {
    return this.page.evaluate(([text, name]) => callboard.load(text, name), [text, name]);
  }

  solve(options) {
    return this.page.evaluate((options) => callboard.solve(options), options);
  }

  state() {
    return this.page.evaluate(() => callboard.state());
  }

  /** What the last frame showed: its `text` as one string, what was `cut`, and the `panels` with their boxes. */
  async screen() {
    await this.settle();
    const screen = await this.page.evaluate(() => callboard.screen());
    return { ...screen, text: screen.text.join(" ") };
  }

  /** Waits until the state matches, and returns it. */
  async until(expected) {
    let state;
    const read = async () => {
      state = await this.state();
      return state;
    };
    await expect.poll(read, { timeout: 60_000, intervals: [100] }).toMatchObject(expected);
    return state;
  }
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  /** The opened app. A test fails if the page logs an error or asks anything of another server. */
  app: async ({ page, site }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(site)) faults.push(request.url());
    });
    await use(await new App(page).open(site));
    expect(faults).toEqual([]);
  },
});
