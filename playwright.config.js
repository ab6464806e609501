import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/browser/chromium.js";

// Without a graphics card, software compositing is the cheaper; and each page would load the browser's own toolbar.
const unseenFeatures =
  "WebUIReloadButton,InitialWebUI,WebUIOmniboxPopup,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess";
const thrift = ["--disable-gpu-compositing", `--disable-features=${unseenFeatures},HttpsUpgrades`];

export default defineConfig({
  outputDir: "build/test-results",
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  // The command's tests take one of the two until they are done. A browser leaves a core idle between frames.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  projects: [
    { name: "cli", testDir: "tests/cli", workers: 1 },
    {
      name: "browser",
      testDir: "tests/browser",
      // On a busy machine a browser can miss a moment. A test that passes at the second try is listed as flaky.
      retries: 1,
      use: {
        launchOptions: { ...launchOptions, args: [...launchOptions.args, ...thrift] },
        // No sliding columns and a quarter of the pixels: far less to emulate.
        contextOptions: { reducedMotion: "reduce" },
        deviceScaleFactor: 0.5,
        actionTimeout: 30_000,
        viewport: { width: 1366, height: 768 },
        screenshot: "only-on-failure",
      },
    },
  ],
});
