import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { json } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { bestKnown, number, publicFolder, randomFolder, table } from "../report.js";

export const summary = "download size, time per frame, and GVNS on the public instances";

async function frameTime(app, algorithm) {
  const before = (await app.state()).frames;
  await app.solve({ algorithm, timeLimit: 4, threads: 1 });
  const after = (await app.state()).frames;
  const frames = after.count - before.count;
  return [algorithm, frames, number((after.milliseconds - before.milliseconds) / frames, 2)];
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
      "First load (target: at most 1,000,000 bytes gzipped)",
      ["File", "Gzipped bytes"],
      [...sizes, ["total", total]].map(([name, bytes]) => [name, number(bytes)]),
    );

    await app.load(readFileSync(join(randomFolder, "feature-200x60.dat"), "utf8"), "feature.dat");
    const frames = [];
    for (const algorithm of ["auto", "gvns", "sgaa", "annealing"])
      frames.push(await frameTime(app, algorithm));
    table(
      "A flat-out run at 200 x 60 (target: at most 4 ms)",
      ["Algorithm", "Frames", "UI ms per frame"],
      frames,
    );

    const rows = [];
    for (const instance of bestKnown(publicFolder)) rows.push(await gvnsRow(app, instance));
    table(
      "GVNS to the optimum (target: 1,000 ms)",
      ["Instance", "Optimum", "Native ms", "Chromium ms"],
      rows,
    );
  };
  const weigh = async (response) => [
    new URL(response.url()).pathname.split("/").pop() || "index.html",
    gzipSync(await response.body()).length,
  ];
  await inBrowser(measure, (page) =>
    page.on("response", (response) => response.url().startsWith("http") && downloads.push(weigh(response))),
  );
}
