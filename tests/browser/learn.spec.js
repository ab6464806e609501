import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { example, json } from "../cli/run.js";
import { test } from "./app.js";

const idle = { busy: false, mode: "paused" };

test("open a file, step, play, and keep the result", async ({ app, page }) => {
  await app.pick(() => app.choose("Open", "From a file…"), example);
  await app.until({ title: "ranjbar-example", scenes: 12, actors: 6 });

  await app.choose("Algorithm", /\(gvns\)/);
  await app.type("Seed", "7");
  await app.type("Evaluation budget", "20000");
  await app.choose("Step size", "move");
  await app.click("Step");
  await app.click("Step");
  const { learn } = await app.until({ learn: { ...idle, step: 2, line: "shake" } });
  expect(learn.sentence).toMatch(/A shake of 1 random swap takes the cost from [\d,]+ to [\d,]+\./);
  await expect(page.getByRole("status")).toHaveText(learn.sentence);

  await app.click("Speed", { x: 0.99 });
  await app.click("Play");
  const ended = await app.until({ learn: { ...idle, ended: true } });
  const native = json("solve", example, "--algorithm", "gvns", "--seed", 7, "--max-evaluations", 20000);
  expect(ended.learn.best).toMatchObject({ order: native.order, cost: 70 });

  await app.click("Keep as plan");
  expect(JSON.parse(readFileSync(await app.export("Project file"), "utf8")).order).toEqual(native.order);
  await expect(page.getByLabel("Results")).toContainText("Hold cost 70");
});

test("the keyboard steps, goes back, runs flat out, scrubs and resets", async ({ app }) => {
  await app.press("Home", "m", "ArrowRight", "ArrowRight", "ArrowRight");
  const third = await app.until({ learn: { ...idle, step: 3 } });
  await app.press("i", "ArrowRight", "ArrowLeft");
  await app.until({ learn: { ...idle, step: 1 } });
  await app.press("End");
  const end = await app.until({ learn: { ...idle, ended: true } });
  await app.press("PageUp");
  await app.until({ learn: { ...idle, step: Math.round(0.9 * end.learn.step) } });
  await app.click("Timeline", { x: 0.5 });
  expect((await app.until({ learn: idle })).learn.step / end.learn.step).toBeCloseTo(0.5, 1);
  await app.press("Home", "m", "ArrowRight", "ArrowRight", "ArrowRight");
  await app.until({ learn: { ...idle, step: 3, shown: third.learn.shown, sentence: third.learn.sentence } });
});

test("a menu is worked by Tab, Enter and the arrows alone", async ({ app }) => {
  await app.control("Open").focus();
  await app.press("Tab", "Enter");
  await expect(app.control("Short film")).toBeFocused();
  await app.press(...Array(5).fill("ArrowDown"), "Enter");
  await app.until({ title: "Winter concert rehearsal" });
  await expect(app.control("Examples")).toBeFocused();
});

test("an instance opens by drop, by paste and from a generator", async ({ app }) => {
  await app.drop("dropped.dzn", "numScenes=3; numActors=1; ia=[|1,0,1|]; c=[2]; d=[1,1,1];");
  await app.until({ title: "dropped", scenes: 3 });
  await app.paste(readFileSync(example, "utf8"));
  await app.until({ scenes: 12 });
  await app.choose("Open", "Generate…");
  await app.choose("Family", "chain");
  await app.type("Scenes", "9");
  await app.click("Generate");
  await app.until({ scenes: 9, actors: 8 });
});

test("one algorithm continues another's result", async ({ app }) => {
  const greedy = await app.solve({ algorithm: "naive-greedy", parameters: { price: "pay" } });
  await app.click("Keep as plan");
  await app.choose("Algorithm", /\(descent\)/);
  await app.click("Start from the current plan");
  await app.press("m", "ArrowRight");
  await app.until({ learn: { ...idle, step: 1, shown: greedy.order } });
  await app.press("End");
  expect((await app.until({ learn: { ended: true } })).learn.best.cost).toBeLessThan(greedy.cost);
});

test("a parameter out of range is refused with the range, and the old value stays", async ({ app }) => {
  await app.type("Orders kept", "1");
  const { error, learn } = await app.state();
  expect(error).toContain("from 2 to 1000");
  expect(learn.parameters).toEqual({});
});

// A compiler has got `Rect::cut_left` wrong here: see cmake/Targets.cmake.
test("the speed slider stands between the step size and the timeline", async ({ app }) => {
  await app.press("ArrowRight");
  const [size, speed, timeline] = await Promise.all(
    ["Step size", "Speed", "Timeline"].map((name) => app.control(name).boundingBox()),
  );
  expect(speed.x - size.x - size.width).toBeGreaterThan(0);
  expect(speed.x - size.x - size.width).toBeLessThan(80);
  expect(timeline.x - speed.x - speed.width).toBeGreaterThan(60);
});
