import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { root } from "../cli/run.js";
import { test } from "./app.js";

const folder = join(root, "assets/lessons");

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

for (const file of readdirSync(folder)) {
  const { title, pages } = JSON.parse(readFileSync(join(folder, file), "utf8"));
  test(`the lesson "${title}" shows what it claims, to its end`, async ({ app }) => {
    await app.choose("Lessons", title);
    for (const [index, page] of pages.entries()) {
      const state = await atRest(app);
      expect(state).toMatchObject({ error: null, lesson: { title, page: index + 1 } });
      check(state, page.text, page.claims);
      if (page.question) {
        await app.press(String(page.answer));
        await expect(app.page.getByRole("status")).toContainText("Right:");
        check(await atRest(app), page.explanation, page.claims_after);
      }
      await app.press("n");
    }
    await app.until({ lesson: null, title: "The Last Ferry" });
  });
}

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
  const lesson = (pages) =>
    JSON.stringify({ format: "callboard", version: 1, kind: "lesson", title: "Mine", pages }, null, 1);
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
