import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { root } from "../cli/run.js";
import { App, test } from "./app.js";
import { asset, editor, litLine, scriptOf, template, write } from "./script-support.js";

const resting = { busy: false, mode: "paused" };

test("a student writes a heuristic of their own, mends it, and races it", async ({ app, page }) => {
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toMatch(/editor|quickjs|script-worker/);
  await app.choose("Algorithm", "Write your own (script)");
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  // Its letters are the page's shortcuts too.
  await page.keyboard.type(`function* search(p) {
let best = p.randomOrder(), cost = p.evaluate(best);
for (;;) {
const at = p.randomInt(p.size - 1), next = [...best];
next.splice(p.randomInt(p.size - 1), 0, ...next.splice(at, 2));
if (p.evaluate(nxt) > cost) continue;
cost = p.evaluate(best = next);
yield { order: best, say: "A pair has moved." };
}}`);
  await page.keyboard.press("ControlOrMeta+Enter");
  await app.until({
    tab: "Learn",
    theme: "light",
    learn: { fault: expect.stringMatching(/^Line 6: .*'nxt'/) },
  });
  await expect(litLine(page)).toContainText("nxt");

  await litLine(page).click();
  await app.press("End", ...Array("xt) > cost) continue;".length).fill("ArrowLeft"), "e");
  await app.press("Escape", "ArrowRight", "ArrowRight", "ArrowRight");
  const { learn } = await app.until({ learn: { ...resting, step: 3, sentence: "A pair has moved." } });
  await expect(litLine(page)).toContainText("yield");
  await app.press("ArrowRight", "ArrowLeft");
  await app.until({ learn: { ...resting, step: 3, shown: learn.shown } });

  await app.click("Settings");
  await app.type("Name", "Pairs");
  await app.click("Close");
  await app.click("Race it");
  await app.until({ tab: "Compare", compare: { page: "Race", runs: 4 } });
  await app.click("Cancel");
  await app.type("Evaluations each", "3000");
  await app.click("Repeat");
  await app.type("Seeds", "4");
  await app.click("Run them all");
  const { compare } = await app.until({ compare: { busy: false, runs: 16 } });
  const median = (name) => compare.contenders.find((contender) => contender.name === name).median;
  expect(median("Pairs")).toBeLessThan(0.8 * median("random"));

  await page.reload();
  await app.ready();
  await app.click("Learn");
  await app.choose("Algorithm", "Pairs");
  expect(readFileSync(await app.export("Script"), "utf8")).toBe(learn.script);
});

test("a rewound script shows the very steps that it took", async ({ app }) => {
  // Each step says how much of the script's own memory has been written, which the engine does not hold.
  const script = scriptOf(`  const draws = [];
  for (let step = 1; ; step++) {
    for (let draw = 0; draw < 20; draw++) draws[problem.randomInt(5000)] = problem.evaluate(problem.randomOrder());
    yield { say: step + " " + draws.length + " " + Math.random() };
  }`);
  await app.solve({ script, maxEvaluations: 16_010 });
  const seen = [];
  for (const key of ["ArrowLeft", "PageUp", "PageUp", "ArrowLeft", "PageUp", "PageDown"]) {
    const before = (await app.state()).learn.step;
    await app.press(key);
    const { learn } = await app.until({ learn: { busy: false, step: expect.not.closeTo(before) } });
    seen.push([learn.step, learn.sentence]);
  }
  expect(seen.map(([step]) => step)).toEqual([799, 719, 639, 638, 558, 638]);
  const steps = JSON.stringify(seen.map(([step]) => step));
  const straight = script.replace(
    /yield \{ say: (.*) \};/,
    `said[step] = $1; if (step == 800) throw ${steps}.map((at) => said[at]);`,
  );
  const thrown = await app
    .solve({ script: `${straight}const said = [];`, maxEvaluations: 20_000 })
    .catch(String);
  expect(thrown).toContain(JSON.stringify(seen.map(([, sentence]) => sentence)));
});

test("a script in a link is shown, and runs only when the visitor says so", async ({ app, page }) => {
  await app.drop(
    "Ada.js",
    `\ufeff${template("annealer").replace("  let order", '  console.log("ran");\n$&')}`.replaceAll(
      "\n",
      "\r\n",
    ),
  );
  await app.until({ learn: { scriptName: "Ada", step: 0 } });
  await app.press("ArrowRight", "ArrowRight", "ArrowRight");
  const { learn } = await app.until({ learn: { ...resting, step: 3 } });
  const link = await page.evaluate(() => callboard.link());
  await app.click("Race it");
  const raceLink = await page.evaluate(() => callboard.link());
  await app.click("Cancel");
  await app.until({ compare: { busy: false } });

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  const logged = [];
  page.on("console", (message) => logged.push(message.text()));
  await app.open(raceLink);
  expect((await app.screen()).text).toContain('console.log("ran");');
  expect((await app.state()).compare).toEqual({ page: "Race", busy: false });
  await page.goto(link);
  await expect(editor(page)).toContainText('console.log("ran");');
  await app.press("Space", "End", "ArrowRight");
  await app.until({ learn: { ...resting, step: 0, unread: true } });
  expect(logged).not.toContain("ran");
  await app.click("Run this script");
  await app.until({ learn: { ...resting, step: 3, shown: learn.shown, line: learn.line } });
  expect(logged).toContain("ran");
});

test("no stored script is replaced by a namesake, or by another tab", async ({ app, page }) => {
  const stored = () =>
    page.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.includes(".script."))
        .sort(),
    );
  await app.drop("Mine.js", "// one");
  await app.drop("Mine.js", "// two");
  await app.until({ learn: { scriptName: "Mine (2)" } });
  await page.evaluate(() => localStorage.setItem("callboard.script.Mine (2)", "// from another tab"));
  await write(app, "// three");
  expect((await stored()).map(([, source]) => source).sort()).toEqual([
    "// from another tab",
    "// one",
    "// three",
  ]);
  await write(app, "x".repeat(100_001));
  await expect(editor(page)).toHaveText("// three");
  await app.choose("Scripts", "Delete…");
  await app.click("Delete");
  expect((await stored()).map(([, source]) => source).sort()).toEqual(["// from another tab", "// one"]);
});

test("callboard.html edits and runs scripts offline, and the lesson's task can be done", async ({
  page,
  context,
}) => {
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await context.setOffline(true);
  const app = await new App(page).open(pathToFileURL(join(root, "build/site/callboard.html")).href);
  await app.load(asset("examples/contest.json"), "contest.json");
  expect((await app.solve({ script: template("annealer"), maxEvaluations: 2000 })).cost).toBeGreaterThan(
    40_000,
  );
  await write(app, template("annealer").replace("0.9997", "0.998"));
  await expect(page.locator(".cm-gutters")).toHaveCSS("display", "flex");
  await app.press("End");
  const { learn } = await app.until({ learn: { ended: true } });
  expect(learn.best.cost).toBeLessThan(40_000);
  expect(faults).toEqual([]);
});
