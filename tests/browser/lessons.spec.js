import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { root } from "../cli/run.js";
import { test } from "./app.js";

const folder = join(root, "assets/lessons");
const lesson = (pages) =>
  JSON.stringify({ format: "callboard", version: 1, kind: "lesson", title: "Mine", pages }, null, 1);

/**
 * Every figure that `text` quotes must exist, and every claim hold. A claim is [path, relation, value], where
 * the value is a constant, or "{path}" for another figure.
 */
function check(state, text, claims = []) {
  const at = (path) => path.split(".").reduce((value, key) => value?.[key], state);
  for (const [, path] of text.matchAll(/\{(.*?)\}/g)) expect(at(path), path).toEqual(expect.any(Number));
  for (const [path, relation, given] of claims) {
    const value = /^\{.*\}$/.test(given) ? at(given.slice(1, -1)) : given;
    const matcher = { "=": "toEqual", "<": "toBeLessThan", ">": "toBeGreaterThan", has: "toContain" }[
      relation
    ];
    expect(at(path), `${path} ${relation} ${given}`)[matcher](value);
  }
}

async function atRest(app) {
  const busy = ({ learn, compare, teams, plan }) =>
    learn.busy ||
    compare.busy ||
    teams.busy ||
    Boolean(teams.run?.busy) ||
    (plan.page === "Overruns" && !plan.overruns.complete);
  await expect.poll(async () => busy(await app.state()), { timeout: 90_000, intervals: [100] }).toBe(false);
  return app.state();
}

/** The named panels are on the screen and large, and no text is cut. `said` must be there to read. */
async function checkScreen(app, panels, said) {
  expect(panels.length, "the page names its panels").toBeGreaterThan(0);
  const { width, height } = app.page.viewportSize();
  await expect
    .poll(async () => Object.keys((await app.screen()).panels))
    .toEqual(expect.arrayContaining(panels));
  const screen = await app.screen();
  for (const name of panels) {
    const [left, top, wide, high] = screen.panels[name];
    expect(Math.min(left, top, width - left - wide, height - top - high), name).toBeGreaterThanOrEqual(0);
    expect(wide * high, name).toBeGreaterThan(name === "figures" ? 50_000 : 130_000);
  }
  expect(screen.cut).toEqual([]);
  for (const words of said.flatMap((text) => text.split(/\{.*?\}/)))
    expect(screen.text).toContain(words.trim());
  return screen;
}

// A lecture: every page at 1366 x 768 in large type.
for (const [place, file] of readdirSync(folder).entries()) {
  const { title, pages } = JSON.parse(readFileSync(join(folder, file), "utf8"));
  const numbered = `${place + 1}. ${title}`;
  test(`lesson ${numbered} shows what it claims, with nothing cut off`, async ({ app }) => {
    await app.press("p");
    await app.choose("Lessons", numbered);
    await app.page.mouse.move(0, 0);
    let panels = [];
    for (const [index, page] of pages.entries()) {
      const state = await atRest(app);
      expect(state).toMatchObject({ error: null, lesson: { title, page: index + 1 } });
      check(state, page.text, page.claims);
      panels = page.panels ?? (page.show ? [] : panels);
      await checkScreen(app, panels, [numbered, page.text, page.question ?? "", ...(page.choices ?? [])]);
      if (page.question) {
        await app.press(String(page.answer));
        await expect(app.page.getByRole("status")).toContainText("Right:");
        const after = await atRest(app);
        check(after, page.explanation, page.claims_after);
        panels = page.panels_after ?? panels;
        const { text } = await checkScreen(app, panels, [page.text, page.question, page.explanation]);
        if (page.explanation.includes("{learn.best.nodes}"))
          expect(text).toContain(`Nodes ${after.learn.best.nodes.toLocaleString("en")}`);
      }
      await app.press("n");
    }
    await app.until({ lesson: null, title: "The Last Ferry" });
  });
}

test("the genetic algorithm of the last lesson breeds within its smallest budget", async ({ app }) => {
  const [{ show }] = JSON.parse(readFileSync(join(folder, "12-one-run.json"), "utf8")).pages;
  const { contenders, budget, seed } = show.view;
  const view = { ...contenders[1], seed, maxEvaluations: budget, stepSize: "iteration", step: 1 };
  await app.drop("breeds.json", lesson([{ text: "Look.", show: { example: show.example, view } }]));
  await app.until({ learn: { step: 1, busy: false } });
  await app.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight");
  expect((await app.until({ learn: { busy: false } })).learn.sentence).toMatch(/^Generation 4\b/);
});

test("going back restores what a page talks about, and a lesson can show all panels", async ({ app }) => {
  await app.choose("Lessons", /Selection and crossover/);
  await app.press("2", "n", "2", "n", "2", "n");
  await app.until({ lesson: { page: 4 } });
  await app.click("Back");
  await app.until({ lesson: { page: 3 }, learn: { sentence: expect.stringContaining("6,220 and 6,080") } });
  await app.click("All panels");
  expect((await app.screen()).panels).toHaveProperty("algorithm");
});

test("a panel that a page names must exist, and text that does not fit is noticed", async ({ app }) => {
  const page = { text: "Look. ".repeat(400), show: { example: "short-film" } };
  await app.drop("mine.json", lesson([{ ...page, panels: ["heatmap"] }]));
  await app.until({
    error: expect.stringMatching(/line \d+: unknown panel "heatmap"; choose from/),
    lesson: null,
  });
  await app.drop("mine.json", lesson([{ ...page, panels: ["diversity"] }]));
  await app.until({ lesson: { page: 1 } });
  expect((await app.screen()).cut).toContainEqual(expect.stringContaining("Look. Look."));
});

test("a teacher's own lesson opens from a file, and a faulty one is refused", async ({ app, page }) => {
  const question = {
    question: "Is it optimal?",
    choices: ["Yes", "No"],
    answer: 2,
    explanation: "It costs {learn.best.cost}.",
  };
  const first = {
    text: "Look.",
    show: { example: "orchestra", view: { algorithm: "naive-greedy" } },
    reveal: { ended: true },
  };
  await app.drop("mine.json", lesson([{ ...first, ...question, answer: 3 }]));
  await app.until({
    error: expect.stringMatching(/line \d+: "answer" must be a whole number from 1 to 2/),
    lesson: null,
  });
  await app.drop("mine.json", lesson([{ ...first, ...question }]));
  await expect(app.control("Finish")).toBeDisabled();
  await app.click("Yes");
  await expect(page.getByRole("status")).toHaveText(/Not quite.*It costs [\d,]+\./);
  await app.click("Finish");
  await app.until({ lesson: null, title: "The Last Ferry" });
});
