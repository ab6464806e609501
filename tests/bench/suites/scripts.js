import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { asset, scriptOf, template } from "../../browser/script-support.js";
import { root } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { number, quantile, table, upTo } from "../report.js";

export const summary = "A script's evaluations a second, and the time that Pause takes, in Chromium";

const budget = 60_000;
const pauses = 7;
const stuck = {
  "The hill climber": template("hill-climber"),
  "A loop that never yields": scriptOf("for (;;) problem.evaluate(order);"),
  "A loop inside another function": scriptOf("(() => { for (;;) problem.evaluate(order); })();"),
  "One endless built-in call": scriptOf("[].indexOf.call({ length: 2 ** 50 }, 1);"),
};

/** Runs in the page: notes when a worker was last asked something, and when one last replied or was ended. */
function timeWorkers() {
  const { postMessage, terminate } = Worker.prototype;
  const heard = new WeakSet();
  const answer = () => Object.assign(window, { answered: performance.now() });
  Worker.prototype.postMessage = function (...message) {
    if (!heard.has(this)) this.addEventListener("message", answer);
    heard.add(this);
    window.asked = performance.now();
    postMessage.apply(this, message);
  };
  Worker.prototype.terminate = function () {
    answer();
    terminate.call(this);
  };
}

async function speed(app, name) {
  const rates = [];
  for (const seed of upTo(3)) {
    const { evaluations, seconds } = await app.solve({
      script: template(name),
      seed,
      maxEvaluations: budget,
    });
    rates.push(evaluations / seconds);
  }
  return [name, number(quantile(rates, 0.5))];
}

async function pauseTimes(app, [name, script]) {
  await app.load(script, `${name}.js`);
  await app.settle();
  const times = [];
  for (const round of upTo(pauses)) {
    await app.press("End");
    await app.page.waitForTimeout(900 + 37 * round);
    await app.press("Space");
    await app.until({ learn: { busy: false, mode: "paused", ended: false } });
    times.push(await app.page.evaluate(() => window.answered - window.asked));
  }
  return [name, number(quantile(times, 0.5)), number(Math.max(...times))];
}

export async function run() {
  await inBrowser(
    async (app) => {
      await app.load(asset("examples/feature.json"), "feature.json");
      // These come first, since Learn keeps the budget of a solve.
      const rows = [];
      for (const entry of Object.entries(stuck)) rows.push(await pauseTimes(app, entry));
      const speeds = [];
      for (const name of ["hill-climber", "annealer", "genetic-algorithm"])
        speeds.push(await speed(app, name));
      table(
        `Scripts at 64 scenes, in Learn (target: at least 20,000; the median of three runs of ${number(budget)})`,
        ["Template", "Evaluations a second"],
        speeds,
      );
      table(
        `From Pause to a worker at rest (target: 100 ms; ${pauses} times)`,
        ["Script", "Median ms", "Longest ms"],
        rows,
      );
    },
    (page) => page.addInitScript(timeWorkers),
  );
  const site = join(root, "build/site");
  const onDemand = readdirSync(site).filter((file) => /^(editor|quickjs|script-worker)\./.test(file));
  table(
    "Loaded with the first script",
    ["File", "Bytes gzipped"],
    onDemand.map((file) => [
      file.replace(/\.\w+\./, "."),
      number(gzipSync(readFileSync(join(site, file))).length),
    ]),
  );
}
