import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { rosterCounts, samples, scheduleCounts } from "../cli/samples.js";
import { App, test } from "./app.js";

async function linkedProject(app) {
  const link = await app.page.evaluate(() => callboard.link());
  return JSON.parse(inflateSync(Buffer.from(link.split("#v1.")[1], "base64url"))).project;
}

/** Drops a sample, takes the first answer if it is one that must be asked about, and opens it. */
async function open(app, { file, path, answer }, kind) {
  await app.drop(file, readFileSync(path));
  const { preview } = await app.until({ preview: { kind } });
  expect(preview.answers.length > 0, file).toBe(answer !== "");
  if (answer) await app.click(preview.answers[0].label);
  await app.click(`Open ${kind}`);
  return linkedProject(app);
}

test("the preview of a long list keeps its button in view, also over the welcome", async ({ page, site }) => {
  const app = await new App(page).arrive(site);
  const rows = Array.from({ length: 45 }, (_, index) => `${index + 1},2,Farm,Ann; Bo${index % 9}`);
  await app.drop("film.csv", ["scene,hours,location,cast", ...rows].join("\n"));
  const { y, height } = await app.control("Open schedule").boundingBox();
  expect(height).toBeGreaterThan(30);
  expect(y + height).toBeLessThan(768 - 20);
});

test("every kind of sheet opens right", async ({ app }) => {
  test.setTimeout(300_000);
  for (const sample of samples("sheets").filter(({ file }) => !file.endsWith(".dzn"))) {
    const counts = scheduleCounts(await open(app, sample, "schedule"));
    expect(sample).toMatchObject({ ...counts, hold_cost: (await app.solve({ threads: 1 })).hold_cost });
  }
  const data = samples("sheets").find(({ file }) => file.endsWith(".dzn"));
  await app.load(readFileSync(data.path, "utf8"), data.file);
  expect(data).toMatchObject({
    ...scheduleCounts(await linkedProject(app)),
    hold_cost: (await app.solve()).hold_cost,
  });
});

test("every kind of roster opens right", async ({ app }) => {
  test.setTimeout(300_000);
  for (const sample of samples("rosters"))
    expect(sample).toMatchObject(rosterCounts(await open(app, sample, "roster")));
});

test("readings are offered by their results, and an answer can be taken back", async ({ app }) => {
  await app.paste("Undertow\tKaia\tLorne\nEmber\tLorne\tNico\tOrla\nHush\tOrla\tKaia");
  const { preview } = await app.until({ preview: { kind: "schedule" } });
  expect(preview.answers.map(({ result }) => result)).toEqual([
    "3 scenes, 4 people: Undertow has Kaia, Lorne",
    "4 scenes, 3 people: Kaia has Undertow, Hush",
  ]);
  await app.click(preview.answers[1].label);
  await app.until({ preview: { summary: expect.stringContaining("4 scenes and 3 actors") } });
  await app.click("Start again");
  await app.click(preview.answers[0].label);
  await app.click("Open schedule");
  expect((await linkedProject(app)).scenes[1].cast).toEqual(["Lorne", "Nico", "Orla"]);
});

test("e-mail addresses reach the exported teams, and stay out of links", async ({ app }) => {
  const linked = await open(
    app,
    samples("rosters").find(({ file }) => file === "resubmission.csv"),
    "roster",
  );
  expect(JSON.stringify(linked)).not.toContain("example.org");
  await app.click("Make teams");
  await app.until({ teams: { busy: false, groups: expect.any(Array) } });
  expect(readFileSync(await app.export("Teams (.csv)"), "utf8")).toMatch(/Bea Okafor,.*,bea@example\.org/);
});
