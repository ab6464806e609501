// The targets for the WASM engine, measured through the page's `callboard` object.
import { readFileSync } from "node:fs";
import { inBrowser } from "../browser.js";
import { number, table } from "../report.js";
import { chuffed } from "./chuffed.js";
import { published, solve, stored } from "./instances.js";
import { milliseconds } from "./native.js";

const load = (app, { name, path }) => app.load(readFileSync(path, "utf8"), name);

/** The same seed and budget make both builds do the same work, which the orders confirm. */
async function againstNative(app) {
  const rows = [];
  for (const [pattern, algorithm, budget] of [
    [/^dense-40x22/, "exact", 1e9],
    [/^dense-56x22/, "auto", 1e9],
    [/^feature-100/, "auto", 2e8],
    [/^feature-400/, "auto", 5e8],
  ]) {
    const [instance] = stored(pattern);
    await load(app, instance);
    const times = { native: Infinity, wasm: Infinity };
    for (let repeat = 0; repeat < 3; repeat++) {
      const native = solve(instance, { algorithm, "max-evaluations": budget });
      const wasm = await app.solve({ algorithm, maxEvaluations: budget, threads: 1 });
      if (wasm.order.join() !== native.order.join() || wasm.evaluations !== native.evaluations)
        throw new Error(`${instance.name}: the native and WASM runs differ`);
      times.native = Math.min(times.native, native.seconds);
      times.wasm = Math.min(times.wasm, wasm.seconds);
    }
    rows.push({ name: instance.name, algorithm, ...times, ratio: times.wasm / times.native });
  }
  table(
    "The same run, natively and in Chromium (the fastest of three)",
    ["Instance", "Algorithm", "Native", "WASM", "Ratio"],
    rows.map((row) => [
      row.name,
      row.algorithm,
      milliseconds(row.native),
      milliseconds(row.wasm),
      number(row.ratio, 2),
    ]),
  );
  const ratios = rows.map(({ ratio }) => ratio);
  const range = `${number(Math.min(...ratios), 2)} to ${number(Math.max(...ratios), 2)} times`;
  return ["WASM in Chromium against native", "within 1.5 times", range];
}

async function againstChuffed(app) {
  const seconds = 10;
  const instances = [
    ...published.filter(({ name }) => name === "MobStory" || name === "film116.dat"),
    ...stored(/^(dense-32x14|dense-64x22|feature-100)/),
  ];
  const paths = instances.map(({ path }) => path);
  const theirs = await chuffed(app.page.context().browser(), paths, seconds);
  const cell = ({ hold_cost, optimal }) =>
    hold_cost === undefined ? "no plan" : `${number(hold_cost)}${optimal ? ", proven" : ""}`;
  const rows = [];
  for (const [index, instance] of instances.entries()) {
    await load(app, instance);
    const ours = await app.solve({ timeLimit: seconds, threads: 1 });
    rows.push([
      instance.name,
      cell(theirs[index]),
      cell(ours),
      milliseconds(ours.seconds_to_best),
      milliseconds(ours.seconds),
    ]);
  }
  table(
    `Hold cost in the same browser, one worker, ${seconds} s`,
    ["Instance", "Chuffed", "`auto`", "Found after", "Ended after"],
    rows,
  );
}

export function inChromium() {
  return inBrowser(async (app) => {
    const row = await againstNative(app);
    await againstChuffed(app);
    return [row];
  });
}
