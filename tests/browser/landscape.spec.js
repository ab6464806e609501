import { expect } from "@playwright/test";
import { App, test } from "./app.js";
import { drawing, table } from "./figure-files.js";

const atRest = async (app) => (await app.until({ learn: { busy: false } })).learn;
const sum = (values) => values.reduce((total, value) => total + value, 0);

test("the local optima's figure holds the distances and the correlation that it states", async ({ app }) => {
  expect(Object.keys((await app.screen()).panels)).not.toContain("map");
  await app.choose("View", "Landscape");
  await app.choose("Local optima of", "insertions");
  const { landscape } = await atRest(app);
  expect(landscape).toMatchObject({ neighbourhood: "insert", best: 2200, optima: 200 });

  await expect(app.page.locator("#results")).toContainText("Fitness-distance correlation");

  await app.choose("Export", "Figures…");
  const [, best, ...rows] = await table(app, "Local optima");
  const bestOrder = best[3].split(" ");
  const footrule = (order) =>
    sum(order.map((scene, place) => Math.abs(bestOrder.indexOf(scene) - place))) / order.length;
  const distances = rows.map((row) =>
    Math.min(footrule(row[3].split(" ")), footrule(row[3].split(" ").reverse())),
  );
  expect(rows.map((row) => Number(row[1]).toFixed(6))).toEqual(
    distances.map((distance) => distance.toFixed(6)),
  );
  const centred = (values) => values.map((value) => value - sum(values) / values.length);
  const [x, y] = [centred(distances), centred(rows.map((row) => Number(row[2])))];
  const correlation = sum(x.map((value, at) => value * y[at])) / Math.hypot(...x) / Math.hypot(...y);

  const optima = await drawing(app, "Local optima");
  expect(optima.texts.join(" ")).toContain(`Fitness-distance correlation ${correlation.toFixed(2)}:`);
  expect(optima.texts).toEqual(
    expect.arrayContaining(["hold cost", "footrule distance to the best order, in places"]),
  );
  expect(optima.caption).toContain("descents by insertions from random orders, sample 1");
  const map = await drawing(app, "Map of the landscape");
  expect(map.texts).toEqual(
    expect.arrayContaining(["population, seed 1", "random order", "first map axis, in places"]),
  );
  expect(
    (await table(app, "Map of the landscape")).filter(([series]) => series.includes("population")),
  ).toHaveLength(50);

  await app.press("Escape");
  await app.click("Close the landscape");
  expect(Object.keys((await app.screen()).panels)).toContain("spans");
});

test("three trails move in step, go back the way they came, and return by link", async ({
  app,
  page,
  context,
}) => {
  await app.choose("Algorithm", /^Local descent/);
  await app.press("l");
  await app.click("Three seeds");
  await app.press("ArrowRight", "ArrowRight", "ArrowRight");
  const early = (await atRest(app)).landscape;
  expect(early.runs).toMatchObject([1, 2, 3].map((seed) => ({ seed, step: 3, points: 3 })));
  await app.press("ArrowRight");
  for (const [index, run] of (await atRest(app)).landscape.runs.entries()) {
    expect(run.cost).toBeLessThan(early.runs[index].cost);
    expect(run.x).not.toBe(early.runs[index].x);
  }
  await app.press("ArrowLeft");
  expect((await atRest(app)).landscape).toEqual(early);

  await app.press("End");
  const { landscape } = await atRest(app);
  const link = await page.evaluate(() => callboard.link());
  const other = await new App(await context.newPage()).open(link);
  expect((await atRest(other)).landscape).toEqual(landscape);
  expect((await other.solve({ algorithm: "descent", seed: 3 })).cost).toBe(landscape.runs[2].cost);
});

test("every algorithm has a place on one map, and a schedule with rules says why it has none", async ({
  app,
}) => {
  await app.press("l");
  const { runs, ...sample } = (await atRest(app)).landscape;
  for (const algorithm of [
    "greedy",
    "exact",
    "auto",
    "gvns",
    "ga",
    "sa",
    "ils",
    "grasp",
    "aco",
    "pso",
    "lns",
  ]) {
    await app.solve({ algorithm, maxEvaluations: 3000 });
    const { landscape } = await atRest(app);
    expect(landscape, algorithm).toMatchObject({ ...sample, runs: [{ x: expect.any(Number) }] });
  }
  await app.choose("Examples", "Feature film with rules");
  await atRest(app);
  expect((await app.screen()).text).toContain("so its landscape cannot be sampled");
});
