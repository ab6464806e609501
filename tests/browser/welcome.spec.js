import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { example } from "../cli/run.js";
import { App, test } from "./app.js";

const sentence = "Actors are paid while they wait between scenes";
const ways = ["Watch an algorithm", "Plan my own", "Teach"];

/** The name, the sentence, the chart and the three ways are all in view, with nothing cut. */
async function expectWholeWelcome(app) {
  const { text, cut } = await app.screen();
  for (const words of ["Callboard", sentence, "paid to wait", "Postboy", ...ways])
    expect(text).toContain(words);
  expect(cut).toEqual([]);
  return text;
}

test.describe("with motion", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  test("a visitor sees the waiting melt, then selection, a crossover and falling diversity", async ({
    page,
    site,
  }) => {
    const app = await new App(page).arrive(site);
    const seen = await page.evaluate(async () => {
      const costs = new Set();
      for (let welcome = {}; !welcome.ended; await new Promise(requestAnimationFrame)) {
        ({ welcome } = callboard.state());
        costs.add(welcome.cost);
      }
      return [...costs];
    });
    expect(seen.length).toBeGreaterThan(3);
    expect(seen).toEqual(seen.toSorted((a, b) => b - a));
    expect(await expectWholeWelcome(app)).toContain("£2,200 paid to actors who wait 68% less");

    await app.click("Watch an algorithm");
    // Nothing more is pressed. The pages turn by the clock, so what they show is gathered in the page.
    const shown = await page.evaluate(async () => {
      const [texts, distances] = [new Set(), []];
      for (let learn = {}; !learn.ended; await new Promise((resolve) => setTimeout(resolve, 100))) {
        ({ learn } = callboard.state());
        for (const text of callboard.screen().text) texts.add(text);
        if (learn.diversity) distances.push(learn.diversity.distance);
      }
      return { texts: [...texts], distances };
    });
    expect(shown.texts).toEqual(
      expect.arrayContaining(["Roulette wheel", "Crossover", "Child of A", "Diversity"]),
    );
    expect(shown.distances.at(-1)).toBeLessThan(shown.distances[0] / 4);
    await app.click("Finish");
    await app.until({ tab: "Learn", lesson: null, welcome: null });
  });
});

test("the tour takes under twenty seconds by its own clock", async ({ app }) => {
  const { pages } = JSON.parse(readFileSync(new URL("../../assets/tour.json", import.meta.url), "utf8"));
  const { play, step: _, ...run } = pages.at(-1).show.view;
  const { evaluations } = await app.solve({
    algorithm: run.algorithm,
    seed: run.seed,
    parameters: run.parameters,
  });
  const generations = evaluations / run.parameters.population;
  expect(pages.reduce((sum, { seconds }) => sum + (seconds ?? generations / play), 0)).toBeLessThan(20);
});

test("a phone with reduced motion shows before and after, and turns no page by itself", async ({
  browser,
  site,
}) => {
  const phone = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };
  const page = await browser.newPage({ ...phone, reducedMotion: "reduce" });
  const app = await new App(page).arrive(site);
  await app.until({ welcome: { ended: true } });
  expect(await expectWholeWelcome(app)).toMatch(/£6,795.*£2,200/);
  await page.touchscreen.tap(...(await app.point("Watch an algorithm")));
  await expect(app.control("Autoplay")).not.toBeChecked();
  for (const words of ["Permutations", "Roulette wheel", "Child of A", "Diversity"]) {
    await expect.poll(async () => (await app.screen()).text).toContain(words);
    await page.touchscreen.tap(...(await app.point(/^(Next|Finish)$/)));
  }
  await app.until({ lesson: null });
  await page.close();
});

test("Plan my own leads to a file, a paste, an empty table or an example", async ({ page, site }) => {
  const app = await new App(page).arrive(site);
  const again = async () => {
    await app.choose("View", "Start page");
    await app.click("Plan my own");
  };
  await app.click("Plan my own");
  await app.drop("bad.dat", "x 3 2 1");
  await app.until({ error: expect.stringContaining("line 1"), welcome: expect.anything() });
  await app.click("Dismiss");
  await app.pick(() => app.choose("Plan my own", "Open a file…"), example);
  await app.until({ tab: "Plan", scenes: 12, welcome: null });
  await again();
  await app.paste("Scene\tCast\n1\tAnn, Bo\n2\tBo, Cy\n3\tAnn, Cy\n");
  await app.until({ preview: expect.anything() });
  await app.click("Open schedule");
  await app.until({ tab: "Plan", scenes: 3, welcome: null });
  await again();
  await app.click("Orchestra rehearsal");
  await app.until({ tab: "Plan", title: "Winter concert rehearsal" });
  await again();
  await app.click("Type it in");
  await app.until({ plan: { page: "Edit" }, welcome: null });
});

test("Teach leads to a lesson in large type, and the welcome is not shown twice", async ({ page, site }) => {
  const app = await new App(page).arrive(site);
  await app.choose("Teach", "Lessons in large type, for a projector");
  expect((await app.screen()).cut).toEqual([]);
  await app.click("4. Simulated annealing");
  await app.until({ lesson: { title: "Simulated annealing" }, welcome: null });
  expect(await (await app.arrive(site)).state()).toMatchObject({ welcome: null });
});

test("links, embeds, API calls and saved work go straight past the welcome", async ({ page, site }) => {
  const app = await new App(page).arrive(site);
  const greeted = async () => (await app.state()).welcome !== null;
  const link = await page.evaluate(() => callboard.link());
  expect(await greeted()).toBe(true);
  await app.solve({ algorithm: "greedy" });
  expect(await greeted()).toBe(false);
  for (const address of [`${site}?embed=spans`, link]) {
    await app.arrive(address);
    expect(await greeted()).toBe(false);
  }
  await app.arrive(site);
  expect(await greeted()).toBe(true);
  await app.load(readFileSync(example, "utf8"), "mine.dat");
  await app.until({ welcome: null, saving: false });
  await page.evaluate(() => localStorage.clear());
  await app.arrive(site);
  expect(await app.state()).toMatchObject({ welcome: null, scenes: 12 });
});
