import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { json } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { bestKnown, number, publicFolder, randomFolder, table } from "../report.js";
import { generated } from "../runs.js";

export const summary = "download size, time per frame, and GVNS on the public instances";

/** Wall time includes waiting for a core, so the main thread's own CPU time is read too. */
async function frameTime(app, algorithm) {
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const sample = async () => {
    const { frames } = await app.state();
    const { metrics } = await devtools.send("Performance.getMetrics");
    return { ...frames, cpu: 1000 * metrics.find(({ name }) => name === "TaskDuration").value };
  };
  const before = await sample();
  await app.solve({ algorithm, timeLimit: 4, threads: 1 });
  const after = await sample();
  await devtools.detach();
  const frames = after.count - before.count;
  const perFrame = (key) => number((after[key] - before[key]) / frames, 2);
  return [algorithm, frames, perFrame("cpu"), perFrame("milliseconds")];
}

/** Scrolls and ticks in the editor, on a schedule at the limits. */
async function editorRows(app) {
  const largest = generated("random", { scenes: 2000, actors: 1000, density: 0.05 });
  const timed = async (name, action) => {
    const before = (await app.state()).frames;
    await action();
    const after = (await app.state()).frames;
    return [
      name,
      after.count - before.count,
      number((after.milliseconds - before.milliseconds) / (after.count - before.count), 2),
    ];
  };
  await app.load(readFileSync(largest, "utf8"), "largest.dat");
  await app.click("Plan");
  await app.click("Edit");
  await app.page.mouse.move(...(await app.point(/^Casts/)));
  const repeat = (action) => async () => {
    for (let time = 0; time < 20; time++) await action().then(() => app.settle());
  };
  return [
    await timed(
      "scrolling",
      repeat(() => app.page.mouse.wheel(60, 120)),
    ),
    await timed(
      "ticking",
      repeat(() => app.page.mouse.down().then(() => app.page.mouse.up())),
    ),
  ];
}

async function gvnsRow(app, { name, path, cost }) {
  await app.load(readFileSync(path, "utf8"), name);
  const cell = (result) => (result.hold_cost === cost ? number(1000 * result.seconds_to_best, 1) : "missed");
  const native = json("solve", path, "--algorithm", "gvns", "--time-limit", 1);
  return [name, cost, cell(native), cell(await app.solve({ algorithm: "gvns", timeLimit: 1 }))];
}

export async function run() {
  const downloads = [];
  const measure = async (app) => {
    await app.until({ learn: { busy: false } });
    const sizes = await Promise.all(downloads);
    const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
    table(
      "First load (target: at most 1,250,000 bytes gzipped)",
      ["File", "Gzipped bytes"],
      [...sizes, ["total", total]].map(([name, bytes]) => [name, number(bytes)]),
    );

    await app.load(readFileSync(join(randomFolder, "feature-200x60.dat"), "utf8"), "feature.dat");
    const frames = [];
    for (const algorithm of ["auto", "gvns", "sgaa", "annealing"])
      frames.push(await frameTime(app, algorithm));
    table(
      "A flat-out run at 200 x 60 (target: at most 4 ms)",
      ["Algorithm", "Frames", "Main thread CPU ms per frame", "Wall ms per frame"],
      frames,
    );

    const rows = [];
    for (const instance of bestKnown(publicFolder)) rows.push(await gvnsRow(app, instance));
    table(
      "GVNS to the optimum (target: 1,000 ms)",
      ["Instance", "Optimum", "Native ms", "Chromium ms"],
      rows,
    );
    table("The editor at 2,000 x 1,000", ["While", "Frames", "UI ms per frame"], await editorRows(app));
  };
  const weigh = async (response) => [
    new URL(response.url()).pathname.split("/").pop() || "index.html",
    gzipSync(await response.body()).length,
  ];
  await inBrowser(measure, (page) =>
    page.on("response", (response) => response.url().startsWith("http") && downloads.push(weigh(response))),
  );
}
