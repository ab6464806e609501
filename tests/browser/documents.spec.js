import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { root } from "../cli/run.js";
import { App, test } from "./app.js";
import {
  expectDocuments,
  listed,
  openList,
  readRecords,
  refuseWrites,
  reload,
  saved,
  writeRecords,
} from "./stored.js";

const released = JSON.parse(readFileSync(join(root, "tests/data/released/autosave-v1.json"), "utf8"));
const reminder = "Saved only in this browser";

const project = (title, scenes = 2) =>
  JSON.stringify({
    format: "callboard",
    version: 1,
    kind: "schedule",
    title,
    actors: [{ name: "Ann" }],
    scenes: Array.from({ length: scenes }, (_, index) => ({ name: `${index + 1}`, cast: ["Ann"] })),
  });

async function edit(app) {
  await app.page.bringToFront();
  await app.click("Plan");
  await app.click("Edit");
}

async function begin(app, title, scenes) {
  await app.load(project(title, scenes), "project.json");
  await edit(app);
  await saved(app);
}

async function addScene(app) {
  await app.page.bringToFront();
  await app.click("Add scene");
  await app.page.locator("input.editor").blur();
  await saved(app);
}

async function act(app, name, action) {
  await app.choose(`Actions for ${name}`, action);
  await saved(app);
}

async function rename(app, name, to) {
  await act(app, name, "Rename");
  await app.page.keyboard.type(to);
  await app.press("Enter");
  await saved(app);
}

async function remove(app, name) {
  await act(app, name, "Delete…");
  await app.click("Delete");
  await saved(app);
}

async function exportAll(app) {
  const download = app.page.waitForEvent("download");
  await app.click("Export all");
  const files = unzipSync(readFileSync(await (await download).path()));
  await saved(app);
  return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

async function secondTab(context, site) {
  const other = await new App(await context.newPage()).open(site);
  await edit(other);
  return other;
}

test("edits, reloads and reopening keep one entry, whose versions come back", async ({ app }) => {
  await begin(app, "Gala");
  await app.load(project("Gala"), "again.json");
  await addScene(app);
  await reload(app);
  await edit(app);
  await addScene(app);
  await app.choose("Open", "Gala");
  await addScene(app);
  await expectDocuments(app, { Gala: "5 scenes, 1 actor, 3 earlier versions" });

  await openList(app);
  await act(app, "Gala", "Earlier versions…");
  await expect(app.control("Bring back", 1)).toHaveAttribute("aria-description", /Changed scenes.*3 scenes/);
  await app.click("Bring back", { index: 1 });
  await app.until({ scenes: 3 });
  await expectDocuments(app, { Gala: "3 scenes, 1 actor, 4 earlier versions" });
  await app.click("Undo");
  await expectDocuments(app, { Gala: "5 scenes" });
});

test("untouched examples, links and lessons take no place", async ({ app, page }) => {
  await app.choose("Examples", "Orchestra rehearsal");
  const link = await page.evaluate(() => callboard.link());
  await app.choose("Examples", "Feature film");
  await reload(app);
  await app.until({ title: "The Salt Road" });
  await app.choose("Lessons", /^1\./);
  await app.until({ lesson: { page: 1 } });
  await app.open(link);
  await app.until({ title: "Winter concert rehearsal", lesson: null });
  await reload(app);
  await app.until({ title: "Winter concert rehearsal" });
  await expectDocuments(app, {});
  expect(await readRecords(page)).toEqual({});
  await edit(app);
  await addScene(app);
  await reload(app);
  await app.until({ scenes: 15 });
  await expectDocuments(app, { "Winter concert rehearsal": "15 scenes" });
});

test("a lesson gives the open document back, and leaves no trace in its history", async ({ app }) => {
  await begin(app, "Gala");
  await addScene(app);
  const page = { text: "Look.", show: { example: "orchestra" } };
  const lesson = { format: "callboard", version: 1, kind: "lesson", title: "Mine", pages: [page] };
  await app.drop("mine.json", JSON.stringify(lesson));
  await app.until({ scenes: 14 });
  await app.click("Finish");
  await app.until({ title: "Gala", scenes: 3 });
  await edit(app);
  await app.click("Undo");
  await expectDocuments(app, { Gala: "2 scenes" });
});

test("undo and redo across an opening write each document to its own entry", async ({ app }) => {
  await begin(app, "One", 2);
  await addScene(app);
  await begin(app, "Two", 7);
  await app.click("Undo");
  await app.click("Undo");
  await expectDocuments(app, { One: " 2 scenes", Two: "7 scenes, 1 actor, never" });
  await app.click("Redo");
  await app.click("Redo");
  await addScene(app);
  await expectDocuments(app, { One: "3 scenes", Two: "8 scenes" });
  await app.click("Undo");
  await app.click("Undo");
  await addScene(app);
  await reload(app);
  await app.until({ title: "One", scenes: 4 });
  await expectDocuments(app, { One: "4 scenes", Two: "7 scenes" });
});

test("documents are renamed, duplicated and deleted", async ({ app, page }) => {
  await begin(app, "Gala");
  await openList(app);
  await rename(app, "Gala", "<b>50%s ##Łódź");
  await app.until({ title: "<b>50%s ##Łódź" });
  await rename(app, "<b>50%s ##Łódź", " ");
  await app.until({ error: "A document needs a name." });
  await rename(app, "<b>50%s ##Łódź", "Tour");
  await act(app, "Tour", "Duplicate");
  await act(app, "Tour", "Duplicate");
  await act(app, "Tour", "Delete…");
  await app.click("Cancel");
  expect((await listed(app)).sort()).toEqual(["Tour", "Tour (copy 2)", "Tour (copy)"]);
  await remove(app, "Tour");
  await app.until({ title: "The Last Ferry" });
  await remove(app, "Tour (copy 2)");
  await app.click("Tour (copy)");
  await app.until({ title: "Tour (copy)" });
  await reload(app);
  await expectDocuments(app, { "Tour (copy)": "2 scenes" });
  expect(Object.keys(await readRecords(page))).toHaveLength(2);
});

test("the reminder goes once the work is exported, and exported files open again", async ({ app, page }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => {
      window.asked = true;
      return false;
    };
  });
  await expect(app.control(reminder)).toHaveCount(0);
  await begin(app, "a/b", 2);
  expect(await page.evaluate(() => window.asked)).toBe(true);
  await expect(app.control(reminder)).toHaveCount(1);
  await app.export("Project file (.json)");
  await expect(app.control(reminder)).toHaveCount(0);

  await begin(app, "A:B", 3);
  await app.load(readFileSync(join(root, "tests/data/released/roster-v1.json"), "utf8"), "roster.json");
  await saved(app);
  await app.click(reminder);
  await rename(app, "roster-poll", "Class");
  const files = await exportAll(app);
  expect(Object.keys(files).sort()).toEqual(["A-B.json", "Class.json", "a-b (2).json"]);
  await app.click("Close");
  await expect(app.control(reminder)).toHaveCount(0);
  await app.drop("a-b (2).json", files["a-b (2).json"]);
  await app.until({ title: "a/b", scenes: 2, error: null });
  await app.drop("Class.json", files["Class.json"]);
  await app.until({ tab: "Teams", error: null });
  expect(JSON.parse(files["Class.json"])).toMatchObject({ title: "Class", kind: "roster" });
});

test("hundreds of documents are all kept, and found by keyboard on a phone", async ({ app, page }) => {
  const projects = Array.from({ length: 300 }, (_, index) => project(`Show ${index + 1}`));
  await page.evaluate((texts) => Promise.all(texts.map((text) => callboard.load(text, "a.json"))), projects);
  await saved(app);
  await page.setViewportSize({ width: 390, height: 760 });
  await reload(app);
  await app.choose("Menu", "My documents…");
  expect(Object.keys(await exportAll(app))).toHaveLength(300);

  await app.control("Close").focus();
  await app.press("Tab", "Enter");
  await page.keyboard.type("show 7");
  await app.press("Enter");
  expect(await listed(app)).toHaveLength(11);
  const [first] = await listed(app);
  await app.press("Tab", "Tab", "Tab", "Enter");
  await expect(app.control("Rename")).toBeFocused();
  await app.press("Enter");
  await page.keyboard.type("Show 7 again");
  await app.press("Enter");
  await saved(app);
  expect(await listed(app)).not.toContain(first);
  await expect(app.control("Show 7 again")).toBeFocused();
  await app.press("Enter");
  await app.until({ title: "Show 7 again" });
});

test("old versions are thinned, and the first is kept", async ({ app, page }) => {
  await page.clock.setFixedTime(new Date("2027-03-08T10:00:00Z"));
  await begin(app, "Gala", 1);
  await addScene(app);
  await addScene(app);
  await page.clock.setFixedTime(new Date("2027-03-20T10:00:00Z"));
  for (let count = 0; count < 15; count++) {
    await app.control("Add scene").focus();
    await app.press("Enter", "Escape", "Escape");
    await saved(app);
  }
  await openList(app);
  await act(app, "Gala", "Earlier versions…");
  const scenes = await page
    .getByLabel("Bring back")
    .evaluateAll((buttons) => buttons.map((button) => +button.ariaDescription.match(/(\d+) scene/)[1]));
  expect(scenes).toEqual([17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 3, 1]);
  expect(Object.keys(await readRecords(page))).toHaveLength(scenes.length + 2);
});

test("two tabs that edit one document both keep their work", async ({ app, context, site }) => {
  await begin(app, "Gala");
  const other = await secondTab(context, site);
  await addScene(other);
  await addScene(other);
  await reload(app);
  await app.until({ title: "Gala", scenes: 2 });
  await edit(app);
  await addScene(app);
  await app.until({ title: "Gala (copy)" });
  await addScene(other);
  await addScene(app);
  await expectDocuments(app, { Gala: "5 scenes", "Gala (copy)": "4 scenes" });
});

test("renaming or deleting in one tab loses nothing in another", async ({ app, context, site }) => {
  await begin(app, "Gala");
  const other = await secondTab(context, site);
  await openList(other);
  await rename(other, "Gala", "Tour");
  await app.until({ title: "Tour" });
  await act(other, "Tour", "Delete…");
  await addScene(app);
  await other.page.bringToFront();
  await other.click("Delete");
  await other.until({ error: expect.stringContaining("was not deleted") });
  await remove(other, "Tour");
  await app.until({ error: expect.stringContaining("deleted in another tab"), title: "Tour", scenes: 3 });
  await addScene(app);
  await expectDocuments(app, { Tour: "4 scenes" });
});

test("an edit that is still being typed or stored survives the page", async ({
  app,
  page,
  context,
  site,
}) => {
  await begin(app, "Gala");
  await app.click("Title");
  await page.keyboard.type("Half typed");
  await reload(app);
  await app.until({ title: "Half typed" });

  // A transaction that never ends keeps the save from reaching the database.
  await edit(app);
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("callboard").onsuccess = ({ target }) => {
          const store = target.result.transaction("documents", "readwrite").objectStore("documents");
          const spin = () => store.count().addEventListener("success", spin);
          resolve(spin());
        };
      }),
  );
  await app.click("Add scene");
  await app.until({ saving: true });
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => page.isClosed()).toBe(true);
  const next = await new App(await context.newPage()).open(site);
  await next.until({ title: "Half typed", scenes: 3 });
  await expectDocuments(next, { "Half typed": "3 scenes, 1 actor, 2 earlier versions" });
  expect(await next.page.evaluate(() => Object.keys(localStorage).join())).not.toContain("unsaved");
});

test("full storage is reported, loses nothing, and catches up", async ({ app, page }) => {
  await begin(app, "Gala");
  const before = await readRecords(page);
  await page.evaluate(refuseWrites, "QuotaExceededError");
  await addScene(app);
  await app.until({ error: expect.stringContaining("is full") });
  await addScene(app);
  expect(await readRecords(page)).toEqual(before);
  await app.click("Not saved");
  const files = await exportAll(app);
  expect(JSON.parse(files["Gala.json"]).scenes).toHaveLength(2);
  expect(JSON.parse(files["Gala (not saved).json"]).scenes).toHaveLength(4);
  await app.click("Close");
  await page.evaluate(() => delete window.refusal);
  await expectDocuments(app, { Gala: "4 scenes" });
  await expect(app.control("Not saved")).toHaveCount(0);
});

test("storage that is switched off is reported", async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("refused", "SecurityError");
    };
  });
  await reload(app);
  await app.until({ error: null });
  await begin(app, "Gala");
  await app.until({ error: expect.stringContaining("switched off"), title: "Gala" });
});

const releasedTitles = [
  "Harbour",
  "Spring",
  "Spring",
  "Untitled",
  "Untitled",
  "Winter concert rehearsal",
  "roster-poll",
];
const releasedEntries = Object.values(released).filter(({ key }) => key);
const firstHarbour = releasedEntries.sort((one, other) => one.time - other.time)[0];

test("everything that the first release stored appears, once", async ({ app, page }) => {
  await writeRecords(page, released);
  await page.evaluate((key) => sessionStorage.setItem("callboard.schedule", key), firstHarbour.key);
  await reload(app);
  await app.until({ title: "Harbour", scenes: 4 });
  await reload(app);
  await openList(app);
  expect((await listed(app)).sort()).toEqual(releasedTitles);
  await expect(app.control("Harbour")).toHaveAttribute("aria-description", /6 scenes.*2 earlier versions/);
  const records = await readRecords(page);
  expect(records).toMatchObject(released);
  const stored = (prefix) =>
    Object.keys(records)
      .filter((key) => key.startsWith(prefix))
      .map((key) => records[key]);
  expect(stored("contents:").sort()).toEqual(stored("file:").sort());

  const exported = Object.values(await exportAll(app)).map((text) => JSON.parse(text));
  expect(stored("file:").map((text) => JSON.parse(text))).toEqual(expect.arrayContaining(exported));
  await remove(app, "Harbour");
  await reload(app);
  await openList(app);
  expect((await listed(app)).sort()).toEqual(releasedTitles.slice(1));
});

test("the first release's documents open even with no room to copy them", async ({ app, page }) => {
  await writeRecords(page, released);
  await page.addInitScript(refuseWrites, "QuotaExceededError");
  await reload(app);
  await openList(app);
  expect((await listed(app)).sort()).toEqual(releasedTitles);
  await app.click("Harbour");
  await app.until({ title: "Harbour", scenes: 6 });
  expect(await readRecords(page)).toEqual(released);
});

test("a tab of the first release can go on working beside this one", async ({ app, page }) => {
  const { key } = firstHarbour;
  const oldTabSaves = (step) =>
    writeRecords(page, {
      [`about:${key}`]: { ...firstHarbour, time: firstHarbour.time + step },
      [`file:${key}`]: JSON.stringify({ ...JSON.parse(released[`file:${key}`]), scenarios: 30 + step }),
    });
  await oldTabSaves(0);
  await expectDocuments(app, { Harbour: "4 scenes, 3 actors, never" });
  await oldTabSaves(1);
  await expectDocuments(app, { Harbour: "1 earlier version" });
  await app.choose("Open", "Harbour");
  await edit(app);
  await addScene(app);
  await oldTabSaves(2);
  await openList(app);
  // That release deletes its oldest entry to make room for a 41st.
  await writeRecords(page, { [`about:${key}`]: null, [`file:${key}`]: null });
  const files = Object.values(await exportAll(app)).map((text) => JSON.parse(text));
  expect(files.map(({ scenes, scenarios }) => [scenes.length, scenarios]).sort()).toEqual([
    [4, 32],
    [5, 31],
  ]);
});
