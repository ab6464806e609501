import { expect } from "@playwright/test";
import { example, json } from "../cli/run.js";
import { test } from "./app.js";

/** Enlarges each panel that has a title, and puts it back. Returns their names. */
async function enlargeEach(app) {
  const usual = Object.keys((await app.screen()).panels);
  const names = usual.filter((name) => !["figures", "setup", "orders"].includes(name));
  for (const name of names) {
    await app.click(`Enlarge ${name}`);
    const { caption: _, ...panels } = (await app.screen()).panels;
    expect(Object.keys(panels)).toEqual([name]);
    expect(panels[name][2] * panels[name][3], name).toBeGreaterThan(0.55 * 1366 * 768);
    await app.press("Escape");
  }
  expect(Object.keys((await app.screen()).panels)).toEqual(usual);
  return names;
}

test("in large type all panels are in view, and each can fill the screen while the run goes on", async ({
  app,
  page,
}) => {
  await app.press("p");
  for (const [, top, , height] of Object.values((await app.screen()).panels))
    expect(top + height).toBeLessThan(768 - 60);
  expect(await enlargeEach(app)).toHaveLength(6);
  const [left, top] = (await app.screen()).panels.mechanism;
  await page.mouse.move(left + 60, top + 100);
  await app.press("f", "ArrowRight", "ArrowRight");
  const { learn } = await app.until({ learn: { step: 3, busy: false, line: "select" } });
  const { text, panels } = await app.screen();
  expect(panels).not.toHaveProperty("spans");
  expect(text).toContain(learn.sentence);
});

test("panels of the other tabs fill the screen too", async ({ app }) => {
  await app.click("Teams");
  await app.click("Algorithm");
  expect(await enlargeEach(app)).toContain("roster");
  await app.click("Compare");
  await app.click("Start the race");
  await app.until({ compare: { busy: false, runs: expect.any(Number) } });
  expect(await enlargeEach(app)).toContain("race");
});

test("annealing starts warm enough to climb, and the paper's temperature is a click away", async ({
  app,
}) => {
  await app.choose("Algorithm", /\(annealing\)/);
  expect((await app.screen()).text).toMatch(
    /Rotate reverses a stretch.*Starting temperature.*initial temperature · c in the paper/,
  );
  const firstRound = async () => {
    await app.press("i", "ArrowRight", "ArrowRight");
    const { learn } = await app.until({ learn: { busy: false, line: "cool" } });
    return Number(learn.sentence.match(/^(\d+) of 153 trials went uphill/)[1]);
  };
  await app.until({ learn: { parameters: { temperature: "fitted" } } });
  const climbs = await firstRound();
  await app.click("Use the paper's 18");
  expect((await app.state()).learn.parameters).toEqual({});
  expect(climbs).toBeGreaterThan(10);
  expect(await firstRound()).toBeLessThan(climbs / 3);
});

test("a fitted temperature gives the same run in the page and in the command", async ({ app }) => {
  await app.pick(() => app.press("o"), example);
  await app.until({ scenes: 12 });
  const { order } = await app.solve({
    algorithm: "annealing",
    parameters: { temperature: "fitted", start: "random" },
    maxEvaluations: 400,
  });
  const options = ["--set", "temperature=fitted", "--set", "start=random", "--max-evaluations", 400];
  expect(order).toEqual(json("solve", example, "--algorithm", "annealing", ...options).order);
});

test("in large type, the menus of algorithms and of lessons show all of their items at once", async ({
  app,
  page,
}) => {
  await app.press("p");
  for (const menu of ["Algorithm", "Lessons"]) {
    await app.click(menu);
    const items = await page
      .getByRole("menuitem")
      .evaluateAll((all) => all.map((item) => item.getBoundingClientRect().toJSON()));
    expect(items.length).toBeGreaterThan(20);
    for (const { bottom, right, height } of items) {
      expect(height).toBeGreaterThan(30);
      expect(bottom).toBeLessThanOrEqual(768);
      expect(right).toBeLessThanOrEqual(1366);
    }
    await app.press("Escape");
  }
});
