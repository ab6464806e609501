import { chromium } from "@playwright/test";
import { App, serveSite } from "../browser/app.js";
import { launchOptions } from "../browser/chromium.js";

/** Calls `measure` with the app open in Chromium. `prepare` gets the page before it loads. */
export async function inBrowser(measure, prepare = () => {}) {
  const site = await serveSite();
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await prepare(page);
    return await measure(await new App(page).open(site.url));
  } finally {
    await browser.close();
    site.close();
  }
}
