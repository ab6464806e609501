import { join } from "node:path";
import { expect } from "@playwright/test";
import { json, root } from "../cli/run.js";
import { test } from "./app.js";

const film = join(root, "assets/examples/contest.json");
const seeds = [1, 2, 3, 4, 5];

/** The best, median and worst that the command reaches with these settings. */
function byCommand(name, budget) {
  const [algorithm, ...settings] = name.split(" ");
  const flags = [
    "--algorithm",
    algorithm,
    "--max-evaluations",
    budget,
    ...settings.flatMap((one) => ["--set", one]),
  ];
  const costs = seeds.map((seed) => json("solve", film, ...flags, "--seed", seed).cost).sort((a, b) => a - b);
  return { name, best: costs[0], median: costs[2], worst: costs[4] };
}

/** Sets an algorithm against a copy of itself that `vary` changes, and checks both against the command. */
async function duel(app, names, budget, vary) {
  await app.click("Compare");
  await app.choose("Work on", /^Hotel Meridian/);
  for (let others = 3; others > 0; others--) await app.click("Remove");
  await app.choose("Algorithm", new RegExp(`\\(${names[0].split(" ")[0]}\\)`));
  await app.click("Parameters");
  await app.click("Add a copy to vary");
  await vary();
  await app.click("Close");
  await app.click("Repeat");
  await app.type("Seeds", String(seeds.length));
  await app.type("Evaluations each", String(budget));
  await app.click("Run them all");
  const contenders = names.map((name) => byCommand(name, budget));
  const { compare } = await app.until({ compare: { busy: false, runs: 2 * seeds.length, contenders } });
  expect(contenders[0].median).not.toBe(contenders[1].median);
  const { text, cut } = await app.screen();
  for (const name of names) expect(text).toContain(name);
  expect(cut).toEqual([]);
  return compare;
}

test("compare two crossovers", async ({ app }) => {
  await duel(app, ["ga recombination=ox", "ga recombination=pmx"], 3000, () =>
    app.choose("Crossover", "pmx"),
  );
});

test("compare tournament with roulette", async ({ app }) => {
  const { statistics } = await duel(
    app,
    ["ga selection=tournament", "ga selection=roulette"],
    3000,
    async () => {
      // A setting of the tournament must not outlive it.
      await app.type("Members drawn", "5");
      await app.choose("Selection", "roulette");
      await expect(app.control("Members drawn")).toHaveCount(0);
      await expect(app.control("Advantage of the best")).toHaveCount(1);
    },
  );
  expect(statistics.verdict).toContain("ga selection=tournament is better");
});

test("change the cooling schedule", async ({ app }) => {
  await duel(app, ["sa cooling=geometric", "sa cooling=linear"], 20000, () =>
    app.choose("Cooling", "linear"),
  );
  await app.click("Learn");
  await app.choose("Algorithm", /\(sa\)/);
  await app.choose("Cooling", "linear");
  await app.type("Starting temperature", "100");
  await app.type("Rounds of cooling", "4");
  await app.press("i", "ArrowRight", "ArrowRight", "ArrowRight");
  await app.until({ learn: { busy: false, sentence: expect.stringContaining("falls to 50.00") } });
  expect((await app.screen()).text).toMatch(/Cooling schedule.*uphill moves taken/);
});

test("vary the tabu tenure", async ({ app }) => {
  await duel(app, ["tabu tabu_length=10", "tabu tabu_length=0"], 60000, () =>
    app.type("Moves remembered", "0"),
  );
});
