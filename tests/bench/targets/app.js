// The solver under rules as the page runs it. Each function returns rows of [work, target, release, today].
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, scratch } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { madeUpShoot, withHarderRules } from "../made-up-shoot.js";
import { rehearsalPeriod } from "../rehearsal-period.js";
import { today } from "../release.js";
import { number, quantile, table, upTo } from "../report.js";

/** Seconds from the press of Optimise until a valid plan is shown, and until the search has ended. */
async function timeOptimise(app, film) {
  await app.load(film, "production.json");
  await app.click("Plan");
  const place = await app.point("Optimise");
  const timing = app.page.evaluate(async () => {
    await new Promise((resolve) => addEventListener("pointerup", resolve, { once: true, capture: true }));
    const began = performance.now();
    const until = async (test) => {
      while (!test(callboard.state().plan)) await new Promise((resolve) => setTimeout(resolve, 25));
      return (performance.now() - began) / 1000;
    };
    return [await until((plan) => plan.busy && plan.valid), await until((plan) => !plan.busy)];
  });
  await app.settle();
  await app.page.mouse.click(...place);
  return timing;
}

export async function optimise() {
  const film = readFileSync(join(root, "assets/examples/production.json"), "utf8");
  const runs = [];
  for (const _ of upTo(3)) await inBrowser(async (app) => runs.push(await timeOptimise(app, film)));
  const [valid, ended] = [0, 1].map((at) =>
    number(
      quantile(
        runs.map((run) => run[at]),
        0.5,
      ),
      2,
    ),
  );
  const target = "a valid plan in 0.5 s; ends within 3 s";
  return [["Optimise on the built-in film, on both cores", target, "not run", `${valid} s; ${ended} s`]];
}

export async function wasmUnderRules() {
  const maxEvaluations = 4_000_000;
  const rows = Object.entries({
    Shoot: madeUpShoot(107, 120),
    "Harder shoot": withHarderRules(madeUpShoot(108, 100), 108),
    Rehearsals: rehearsalPeriod(103),
  }).map(([name, project]) => ({ name, source: JSON.stringify(project), native: Infinity, wasm: Infinity }));
  await inBrowser(async (app) => {
    for (const row of rows) {
      await app.load(row.source, "rules.json");
      for (const _ of upTo(3)) {
        const path = scratch("rules.json", row.source);
        const native = today("solve", path, "--max-evaluations", maxEvaluations, "--threads", 1);
        const wasm = await app.solve({ maxEvaluations, threads: 1 });
        if (wasm.cost !== native.cost) throw new Error(`${row.name}: WASM and native runs differ`);
        row.native = Math.min(row.native, native.seconds);
        row.wasm = Math.min(row.wasm, wasm.seconds);
      }
    }
  });
  const ratios = rows.map((row) => row.wasm / row.native);
  table(
    "The same run under rules, natively and in Chromium (the fastest of three)",
    ["Schedule", "Native s", "WASM s", "Ratio"],
    rows.map((row, at) => [row.name, ...[row.native, row.wasm, ratios[at]].map((value) => number(value, 2))]),
  );
  const range = `${number(Math.min(...ratios), 2)} to ${number(Math.max(...ratios), 2)} times`;
  return [["WASM against native, under rules", "within 1.5 times", "not run", range]];
}
