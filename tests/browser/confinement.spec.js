import { expect } from "@playwright/test";
import { hooks, instrument } from "../../web/scripting/instrument.ts";
import { test } from "./app.js";
import { asset, editor, litLine, scriptOf, template, write } from "./script-support.js";

const failure = (app, script, limits = { maxEvaluations: 1000 }) =>
  app.solve({ script, ...limits }).then(() => "no error", String);

test("solve gives the best order that a script priced, however the script behaves", async ({ app }) => {
  await app.load(asset("examples/orchestra.json"), "orchestra.json");
  // The hold cost from its definition, by the data that a script is given.
  const checked = scriptOf(`  for (;;) {
    const drawn = problem.randomOrder();
    let cost = 0;
    problem.rates.forEach((rate, actor) => {
      const plays = drawn.map((scene) => problem.casts[scene].includes(actor));
      for (let at = plays.indexOf(true); at >= 0 && at < plays.lastIndexOf(true); at++)
        if (!plays[at]) cost += rate * problem.durations[drawn[at]];
    });
    if (Math.abs(problem.evaluate(drawn) - cost) > 1e-6) throw new Error("wrong price");
  }`);
  const limits = { seed: 5, maxEvaluations: 300 };
  const plain = await app.solve({ script: checked, ...limits });
  expect(plain).toMatchObject({ algorithm: "script", seed: 5, evaluations: 300, optimal: false });
  const draw = "problem.evaluate(problem.randomOrder())";
  for (const body of [
    `for (;;) yield ${draw};`,
    `for (;;) try { ${draw}; } catch {}`,
    `(() => { for (;;) try { ${draw}; } catch {} })();`,
    `try { for (;;) ${draw}; } finally { for (;;); }`,
    `for (let round = 0; round < 300; round++) ${draw}; throw new Error("too late to matter");`,
  ]) {
    const result = await app.solve({ script: scriptOf(body), ...limits });
    expect(result, body).toMatchObject({ order: plain.order, cost: plain.cost, evaluations: 300 });
  }
  expect((await app.solve({ script: checked, ...limits, seed: 6 })).order).not.toEqual(plain.order);

  const given = scriptOf(
    "problem.evaluate(order.sort((a, b) => a - b)); yield { order: problem.randomOrder() };",
  );
  const early = await app.solve({ script: given });
  expect(early).toMatchObject({ evaluations: 1, order: plain.order.toSorted((a, b) => a - b) });
  const timed = await app.solve({ script: scriptOf(`(() => { for (;;) ${draw}; })();`), timeLimit: 0.3 });
  expect(timed.evaluations).toBeGreaterThan(0);

  await app.load(asset("examples/contest.json"), "contest.json");
  const random = await app.solve({ algorithm: "random", maxEvaluations: 3000 });
  for (const name of ["hill-climber", "annealer", "genetic-algorithm"])
    expect((await app.solve({ script: template(name), maxEvaluations: 3000 })).cost, name).toBeLessThan(
      0.9 * random.cost,
    );
});

test("a faulty script is told its line and its fault, and sees nothing outside", async ({ app, page }) => {
  const outside =
    "Date performance fetch XMLHttpRequest self window document localStorage indexedDB postMessage";
  for (const [script, message] of [
    [
      scriptOf(`throw [...new Set("${outside}".split(" ").map((name) => typeof globalThis[name]))];`),
      'threw ["undefined"]',
    ],
    [scriptOf("let = = 1;"), "Line 3: Syntax error"],
    ["function search(problem) {}", "Line 1: This must be a plain generator"],
    [scriptOf("yield { order };"), "ended without pricing an order"],
    [
      scriptOf("order[0] = order[1];\nproblem.evaluate(order);"),
      /Line 4: .* no permutation: it has the number \d+ twice, and lacks the number \d+/,
    ],
    [scriptOf("order[order.indexOf(0)] = null; problem.evaluate(order);"), /entry \d+ is null/],
    [
      scriptOf("yield { population: [order, order.map((scene) => scene + 0.5)] };"),
      /Line 3: Member 1 .* entry 0 is \d+\.5/,
    ],
    [
      scriptOf("dive(1);", "const dive = (depth) => dive(depth + 1) + 1;"),
      "Line 5: The calls are nested too deeply",
    ],
    [scriptOf("eval('('.repeat(1e5));"), "nested too deeply"],
    [
      scriptOf("const all = [];\nfor (;;) all.push(new ArrayBuffer(1e6));"),
      "Line 4: The script needs more than its 64 MB",
    ],
  ]) {
    expect(await failure(app, script)).toMatch(message);
  }
  await expect(app.solve({ algorithm: "gvns", script: "" })).rejects.toThrow("not both");

  const endless = scriptOf("problem.evaluate(order);\nyield { order };\nwhile (true) {}");
  expect(await failure(app, endless)).toMatch(/Line 5: .* endless loop/);
  await expect(litLine(page)).toHaveText("while (true) {}");
  // Nothing is lost: not the text, nor the best order, nor the steps before the fault.
  await app.press("ArrowLeft");
  await app.until({ learn: { busy: false, step: 1, line: "4", script: endless, best: { evaluations: 1 } } });
});

test("Pause stops a script wherever it is, and it goes on from the same step", async ({ app, page }) => {
  await app.choose("Algorithm", "Write your own (script)");
  await editor(page).waitFor();
  for (const stuck of [
    "for (;;) problem.evaluate(order);",
    "(() => { for (;;) problem.evaluate(order); })();",
    "[].indexOf.call({ length: 2 ** 50 }, 1);",
  ]) {
    await write(app, scriptOf(`problem.evaluate(order);\nyield "one";\nyield "two";\n${stuck}`));
    await app.press("ArrowRight", "ArrowRight");
    await app.until({ learn: { busy: false, sentence: "two" } });
    await app.press("End");
    await app.until({ learn: { busy: true } });
    await app.press("Space");
    await app.until({ error: null, learn: { busy: false, ended: false, mode: "paused" } });
    await app.press("Home", "ArrowRight");
    await app.until({ learn: { busy: false, sentence: "one" } });
  }
});

test("what is added to a script changes neither its meaning nor its lines", () => {
  const source = `function* pairs(size) { for (let a = 0; a < size; a++) yield[a, a] }
function* search() {
  let sum = 0
  outer: for (const [a] of pairs(4)) for (;;) { if (a == 1) continue outer; sum += a; break }
  do sum++
  while (sum < 9)
  while (sum < 11) yield sum++, sum++
  for (const key in { a: 1 }) if (!key) ; else yield (key, \`\${yield "for(;;) yield"}\`)
  yield
  [sum].map((each) => { for (;;) return sum += each })
  yield* pairs(1)
  try { throw{ sum } } catch (error) { yield error } // the end
}`;
  const lines = [];
  const breath = Symbol();
  const noted = { fuel: 0, breathe: () => breath, at: (line, value) => (lines.push(line) ? value : null) };
  const steps = [...new Function(hooks, "code", "return eval(code)")(noted, instrument(source))()];
  expect(steps.filter((step) => step !== breath)).toEqual([...new Function(`${source}; return search()`)()]);
  expect(steps).toContain(breath);
  expect(lines).toEqual([1, 1, 1, 1, 7, 8, 8, 9, 1, 12, 12]);
});
