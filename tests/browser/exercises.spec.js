import { expect } from "@playwright/test";
import { App, test } from "./app.js";
import { drawing } from "./figure-files.js";

/** The exercise as a screen reader gets it. */
const task = (app) => app.page.locator("#results").innerText();
const row = (words, name) => words.match(new RegExp(`^${name}: (.*)$`, "m"))[1].split(", ");

test.beforeEach(({ app }) => app.choose("Lessons", "Exercises"));

test("a crossover worked from the screen is marked, and its link gives the same exercise", async ({
  app,
  page,
  context,
}) => {
  await app.choose("Exercise", "Position-based crossover");
  const first = await task(app);
  await app.click("Another one");
  const words = await task(app);
  expect(words).not.toBe(first);
  const [a, b] = [row(words, "Parent A"), row(words, "Parent B")];
  const kept = words
    .match(/positions ([\d, ]+)\./)[1]
    .split(", ")
    .map((position) => a[position - 1]);
  const rest = b.filter((scene) => !kept.includes(scene));
  const child = a.map((scene) => (kept.includes(scene) ? scene : rest.shift()));

  const status = page.getByRole("status");
  await app.type("Child", "1 2 3");
  await expect(status).toHaveText("That is 3 scenes, but the order has 8.");
  await app.type("Child", a.join(" "));
  const slip = a.findIndex((scene, at) => scene !== child[at]);
  await expect(status).toContainText(
    `It first goes wrong at position ${slip + 1}, where you have ${a[slip]}.`,
  );
  expect((await app.screen()).text).not.toContain("Worked solution");
  await app.click("Show the solution");
  expect(row(await task(app), "Child")).toEqual(child);
  await app.type("Child", child.join(","));
  await expect(status).toHaveText(/^Right\. /);

  await app.choose("Export", "Figures…");
  expect((await drawing(app, "Position-based")).texts).not.toContain("Child");
  expect((await drawing(app, "Solution")).texts.join(" ")).toContain(`Child ${child.join(" ")}`);
  await app.press("Escape");

  await app.click("Link to it");
  await expect(app.control("Copy link")).toBeAttached();
  const other = await new App(await context.newPage()).open(await page.evaluate(() => callboard.link()));
  expect((await other.state()).exercises).toEqual({ exercise: "position", number: 2 });
  expect(await task(other)).toBe(words);
});

test("a chance is typed with the keys alone, and the first wrong step is the one marked", async ({
  app,
  page,
}) => {
  await app.choose("Exercise", "Annealing's acceptance chance");
  await app.type("Number", "7");
  const words = await task(app);
  const [before, after] = [...words.matchAll(/hold cost (?:is|of) (\d+)/g)].map((match) => Number(match[1]));
  const [start, factor, rounds] = words.match(/started at (\d+).* by ([\d.]+) after.* (\d) rounds/).slice(1);
  const temperature = start * factor ** rounds;
  const chance = Math.min(1, Math.exp((before - after) / temperature));

  await app.control("Change in cost, Δ").focus();
  for (const entry of [`${after - before}`, start, `${Math.round(100 * chance)}%`]) {
    await page.keyboard.type(entry);
    await app.press("Tab");
  }
  await expect(page.getByRole("status")).toContainText(`Temperature now: Multiply ${start} by ${factor}`);
  await app.click("Temperature now");
  await page.locator("input.editor").fill(temperature.toFixed(1).replace(".", ","));
  await page.mouse.click(
    ...Object.values(await app.control("Check").boundingBox())
      .slice(0, 2)
      .map((edge) => edge + 9),
  );
  await app.until({ exercises: { verdict: "right" } });
});

test("the exercises fit a projector in large type", async ({ app }) => {
  await app.press("p");
  const kinds = [
    "Price a swap",
    "Price a reversal",
    /acceptance/,
    /Tabu/,
    /Partially/,
    /Order cross/,
    /Cycle/,
    /Edge/,
  ];
  for (const kind of kinds) {
    await app.choose("Exercise", kind);
    const question = (await task(app)).trim().split("\n").at(-1);
    const { text, cut } = await app.screen();
    expect(text).toContain(question);
    expect(cut).toEqual([]);
  }
});
