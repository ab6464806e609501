import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./app.js";
import { editor, scriptOf, template } from "./script-support.js";

test("a lecturer sets a challenge, a student tries it, and the class is marked", async ({ app, page }) => {
  await app.choose("Examples", "Television drama");
  await app.choose("Lessons", "Set a challenge…");
  const terms = {
    Title: "Week 9",
    "Cost to beat": 45000.5,
    "Evaluations each": 1000,
    Seeds: 3,
    "First seed": 7,
    "Seconds a run": 2,
  };
  for (const [name, value] of Object.entries(terms)) await app.type(name, String(value));
  await app.click("Make the link");
  await app.control("Copy link").waitFor();
  const link = await page.evaluate(() => callboard.link());

  await page.goto("about:blank");
  await app.open(link);
  expect((await app.screen()).text).toContain(
    "get a median hold cost below 45,000.5, with 1,000 evaluations a run and seeds 7 to 9",
  );
  await app.click("Write a script");
  await editor(page).waitFor();
  await app.click("Try challenge");
  const { challenge } = await app.until({
    tab: "Challenge",
    challenge: { busy: false, entries: [{ result: "Beats it" }] },
  });

  const handedIn = [
    ["endless.js", scriptOf("for (;;);")],
    ["=SUM(1,2).js", template("hill-climber")],
    ["same.js", scriptOf("for (;;) problem.evaluate(order);")],
    ["same.js", template("naive-crossover")],
    ["slow.js", scriptOf("for (;;) { problem.evaluate(order); for (let idle = 0; idle < 1e6; idle++); }")],
    ["large.js", "/".repeat(100_001)],
  ];
  await app.pick(
    () => app.choose("Add", "Students' files…"),
    handedIn.map(([name, text]) => ({ name, mimeType: "text/javascript", buffer: Buffer.from(text) })),
  );
  const { median } = challenge.entries[0];
  const failed = (name, fault) => ({ name, result: "Failed", fault: expect.stringContaining(fault) });
  await app.until({
    error: null,
    challenge: {
      busy: false,
      outcome: "2 of 7 scripts beat 45,000.5.",
      entries: [
        { name: "Hill climber", median },
        { name: "=SUM(1,2)", median },
        { name: "same", result: "Not yet" },
        failed("endless", "endless loop"),
        failed("same (2)", "Line 15: The order to evaluate is no permutation"),
        failed("slow", "The time ran out after"),
        failed("large", "at most 100,000 bytes"),
      ],
    },
  });
  const rows = readFileSync(await app.export("Results (.csv)"), "utf8")
    .trim()
    .split("\r\n");
  expect(await page.evaluate(() => callboard.link()), "no script travels with the link").toBe(link);

  const costs = [];
  for (const seed of [7, 8, 9])
    costs.push((await app.solve({ script: template("hill-climber"), seed, maxEvaluations: 1000 })).cost);
  const [best, middle, worst] = costs.sort((a, b) => a - b);
  const below = costs.filter((cost) => cost < 45000.5).length;
  expect(rows).toHaveLength(8);
  expect(rows[2]).toBe(`"'=SUM(1,2)",Beats it,${middle},${best},${worst},${below},3,45000.5,1000,`);
});
