import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { json, root } from "../cli/run.js";
import { test } from "./app.js";

const poll = join(root, "tests/data/files/roster-poll.csv");

test("from a dropped poll to exported teams, with a swap by hand", async ({ app, page }) => {
  await app.drop("roster-poll.csv", readFileSync(poll));
  await app.until({ preview: { kind: "roster", problem: "" } });
  await app.click("Open roster");
  await app.type("Team size", "3");
  await app.click("Make teams");
  const native = json("group", poll, "--size", 3);
  const { teams } = await app.until({
    teams: { busy: false, groups: native.groups, shared_slots: native.shared_slots },
  });

  // Sixteen rows: four teams, each a heading and three people.
  const row = (index) => app.point(/^Teams: /, { x: 0.03, y: (index + 0.5) / 16 });
  await app.drag(await row(1), await row(5));
  const swapped = (await app.state()).teams;
  expect(swapped.groups[0]).toContain(teams.groups[1][0]);
  expect(swapped.mismatch).not.toBe(teams.mismatch);
  await app.click("Undo");

  const csv = readFileSync(await app.export("Teams (.csv)"), "utf8");
  expect(csv.trim().split("\r\n")).toHaveLength(13);
  expect(csv).toMatch(/Student A.*day/);
  await page.reload();
  await app.until({ teams: { groups: native.groups } });
});

test("contradictory pair rules are named", async ({ app }) => {
  await app.load(readFileSync(poll, "utf8"), "poll.csv");
  await app.click("Keep together");
  await app.choose("First person", "Student C");
  await app.click("Keep together");
  await app.choose("Second person", "Student A");
  await app.click("Keep apart");
  await app.click("Make teams");
  await app.until({ error: expect.stringMatching(/Student [AC].*Student [AC]/) });
});

test("availability is painted on a blank roster", async ({ app }) => {
  await app.choose("Open", "New roster");
  const cell = (person, slot) =>
    app.point(/^Availability: /, { x: (slot + 0.5) / 40, y: (person + 0.5) / 6 });
  await app.drag(await cell(0, 2), await cell(5, 2));
  await app.click("Make teams");
  await app.until({ teams: { busy: false, shared_slots: [1, 1] } });
});

test("the team algorithms step, and give the native result in WASM", async ({ app, page }) => {
  await app.load(readFileSync(poll, "utf8"), "poll.csv");
  for (const { name } of json("algorithms").filter(({ problem }) => problem === "groups")) {
    const { groups, evaluations } = json(
      "group",
      poll,
      "--size",
      3,
      "--algorithm",
      name,
      "--seed",
      4,
      "--max-evaluations",
      900,
    );
    const options = { size: 3, algorithm: name, seed: 4, maxEvaluations: 900 };
    expect(await page.evaluate((options) => callboard.group(options), options)).toMatchObject({
      groups,
      evaluations,
    });
  }
  await app.click("Algorithm");
  await app.press("m", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
  await app.until({ teams: { run: { busy: false, algorithm: "ga", step: 2 } } });
});
