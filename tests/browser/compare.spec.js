import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { json, root } from "../cli/run.js";
import { test } from "./app.js";

const film = join(root, "assets/examples/short-film.json");
const native = (...flags) => json("solve", film, "--max-evaluations", 3000, ...flags).cost;

test.beforeEach(async ({ app }) => {
  await app.click("Compare");
  await app.type("Evaluations each", "3000");
});

test("a race ends where each algorithm ends alone", async ({ app }) => {
  await app.click("Start the race");
  const contenders = ["gvns", "sgaa", "sga", "random"].map((name) => ({
    name,
    best: native("--algorithm", name),
  }));
  await app.until({ compare: { busy: false, contenders } });
});

test("repeats are ranked and exported, and can be cancelled", async ({ app }) => {
  await app.click("Repeat");
  await app.type("Seeds", "8");
  await app.click("Run them all");
  const { compare } = await app.until({ compare: { busy: false, runs: 32 } });
  expect(compare.contenders[3].p).toBeLessThan(0.01);
  expect(readFileSync(await app.export("Runs (.csv)"), "utf8")).toContain(
    `sga,5,${native("--algorithm", "sga", "--seed", 5)},`,
  );
  expect(readFileSync(await app.export("Charts (.svg)"), "utf8")).toMatch(
    /^<svg.*final hold cost.*<\/svg>\n$/s,
  );

  await app.type("Evaluations each", "1000000000");
  await app.click("Run them all");
  await app.click("Cancel");
  await app.until({ compare: { busy: false } });
});

test("a sweep runs each value of one parameter, and refuses a bad one", async ({ app }) => {
  await app.click("Sweep");
  await app.type("Seeds", "3");
  await app.type("Values", "1, 0");
  await app.click("Run them all");
  await app.until({ error: expect.stringContaining("from 1 to 2000") });
  await app.press("Escape");
  await app.type("Values", "1, 9");
  await app.click("Run them all");
  await app.until({ compare: { busy: false, runs: 6, contenders: [{ name: "1" }, { name: "9" }] } });
});
