import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { json, root } from "../cli/run.js";
import { App, test } from "./app.js";
import { drawing, table } from "./figure-files.js";

const film = join(root, "assets/examples/contest.json");

/** The command's results for the seeds 1 to 3, from the least. */
function nativeCosts(algorithm, ...settings) {
  const flags = [
    "--algorithm",
    algorithm,
    "--max-evaluations",
    3000,
    ...settings.flatMap((one) => ["--set", one]),
  ];
  return [1, 2, 3].map((seed) => json("solve", film, ...flags, "--seed", seed).cost).sort((a, b) => a - b);
}

async function setUp(app, algorithm) {
  await app.click("Compare");
  await app.click("Sweep");
  await app.type("Evaluations each", "3000");
  await app.type("Seeds", "3");
  await app.choose("Algorithm", algorithm);
}

test("cooling schedules are swept by ticking them, and a parameter that plays no part says so", async ({
  app,
}) => {
  await setUp(app, /^Annealing from parts/);
  await app.click("logarithmic");
  await app.click("Run them all");
  const contenders = ["geometric", "linear", "reheating"].map((name) => ({
    name,
    median: nativeCosts("sa", `cooling=${name}`, "temperature=fitted")[1],
  }));
  await app.until({ compare: { busy: false, runs: 9, contenders } });

  for (const name of ["geometric", "reheating"]) await app.click(name);
  await app.click("Add a second parameter");
  expect((await app.screen()).text).toContain("factor matters only where cooling is geometric or reheating");
  await app.click("linear");
  await app.click("Run them all");
  await app.until({ error: "a sweep takes 1 to 8 values of cooling, but has 0" });
});

test("two parameters make a heat map of the command's results, which exports and comes back by link", async ({
  app,
  page,
  context,
}) => {
  await setUp(app, /^Genetic algorithm from parts/);
  await app.choose("Parameter", "Crossover");
  for (const name of ["cx", "erx", "position"]) await app.click(name);
  await app.click("Add a second parameter");
  await app.choose("Against", "Orders kept");
  await app.type("Values", "6, 20, 6.0");
  await app.click("Run them all");
  await app.until({ error: expect.stringContaining('"6.0" twice') });
  await app.press("Escape");
  await app.type("Values", "6, 20, 200");
  await app.click("Run them all");
  const { compare } = await app.until({ compare: { busy: false, runs: 18 } });

  const cells = ["ox", "pmx"].flatMap((crossover) =>
    ["6", "20", "200"].map((size) => [
      crossover,
      size,
      nativeCosts("ga", `recombination=${crossover}`, `population=${size}`),
    ]),
  );
  const least = Math.min(...cells.map(([, , costs]) => costs[1]));
  await app.click("recombination=ox population=200");
  expect((await app.screen()).text).toContain(`${compare.leader} against recombination=ox population=200`);
  // The cell is where its row and its column meet.
  const box = (name) => app.control(name).boundingBox();
  const corner = await box("recombination=ox population=200");
  expect((await box("recombination=ox population=6")).y).toBe(corner.y);
  expect((await box("recombination=pmx population=200")).x).toBe(corner.x);

  await app.choose("Export", "Figures…");
  const [headings, ...rows] = await table(app, "Heat map");
  expect(headings.join(" ")).toBe("recombination population runs ended_early best median worst leads p_holm");
  expect(rows.map((row) => row.slice(0, 8))).toEqual(
    cells.map(([crossover, size, costs]) =>
      [crossover, size, 3, 0, ...costs, costs[1] === least].map(String),
    ),
  );
  const { texts, caption } = await drawing(app, "Heat map");
  const medians = cells.map(([, , costs]) => costs[1].toLocaleString("en"));
  const key = `best ${least.toLocaleString("en")}`;
  expect(texts).toEqual(
    expect.arrayContaining(["Orders kept (population)", "pmx", "200", "best", key, ...medians]),
  );
  expect(caption).toMatch(/recombination=as shown.*population=as shown/);

  const link = await page.evaluate(() => callboard.link());
  await (await new App(await context.newPage()).open(link)).until({ compare });
});

test("a sweep in a link of the first release keeps its results", async ({ app, site }) => {
  const project = JSON.parse(readFileSync(film, "utf8"));
  const view = {
    page: "Sweep",
    contenders: [{ algorithm: "tabu", seed: 1, parameters: {} }],
    sweep: { parameter: "start", values: "random,greedy" },
    ...{ budget: 3000, seed: 1, seeds: 3, tolerance: 0, run: true },
  };
  const packed = deflateSync(JSON.stringify({ tab: "Compare", view, project })).toString("base64url");
  await app.open(`${site}#v1.${packed}`);
  const contenders = ["random", "greedy"].map((name) => ({
    name,
    median: nativeCosts("tabu", `start=${name}`)[1],
  }));
  const { compare } = await app.until({ compare: { busy: false, runs: 6, contenders } });
  expect(compare.outdated).toBeUndefined();
});
