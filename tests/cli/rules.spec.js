import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { callboard, json, scratch } from "./run.js";

const project = (name, keys) =>
  scratch(name, JSON.stringify({ format: "callboard", version: 1, kind: "schedule", ...keys }));

const scenes = [
  { name: "a", cast: ["Ann"], location: "Quay", after: ["c"] },
  { name: "b", cast: ["Ann", "Bo"], location: "Pub" },
  { name: "c", cast: ["Bo"], location: "Quay" },
];

test("solve honours after and move_cost, and breaks the cost down", () => {
  const result = json("solve", project("moves.json", { scenes, move_cost: 10 }));
  expect(result).toMatchObject({ cost: 11, hold_cost: 1, total_cost: 5, optimal: true, valid: true });
  expect(result.breakdown).toEqual({ waiting: 1, moves: 10, days: 0 });
});

test("flags add rules, and the saved project holds them with the day breaks", () => {
  const saved = scratch("saved.json");
  const rules = ["--day-length", 2, "--day-cost", 100, "--start-date", "2027-03-12", "--days-off", "Sat,Sun"];
  const result = json("solve", project("days.json", { scenes }), ...rules, "-o", saved);
  expect(result.dates).toEqual(["2027-03-12", "2027-03-15"]);
  expect(JSON.parse(readFileSync(saved, "utf8"))).toMatchObject({ day_length: 2, days: result.days });
  expect(json("evaluate", saved).cost).toBe(result.cost);
  expect(json("solve", saved, "--freeze-days", 1, "--seed", 5).days[0]).toEqual(result.days[0]);
});

test("evaluate names the rules that an order breaks", () => {
  const file = project("broken.json", { scenes });
  const sentence = 'Scene "a" must come after scene "c".';
  expect(json("evaluate", file, "--order", "1,2,3")).toMatchObject({
    valid: false,
    broken_rules: [sentence],
  });
  expect(callboard("evaluate", file).stdout).toContain(sentence);
});

test("a contradiction exits with 3, and so does a search that finds no plan", () => {
  const cycle = [...scenes.slice(0, 2), { ...scenes[2], after: ["a"] }];
  const pinned = [
    { ...scenes[1], day: 2 },
    { ...scenes[2], day: 1 },
  ];
  for (const [args, message] of [
    [[project("cycle.json", { scenes: cycle })], /cycle: scene "a" after "c" after "a"/],
    [[project("pinned.json", { scenes: pinned }), "--max-evaluations", 1], /no plan found/],
  ]) {
    const { status, stdout, stderr } = callboard("solve", ...args, "--json");
    expect([status, stdout]).toEqual([3, ""]);
    expect(stderr).toMatch(message);
  }
});

test("what cannot honour a rule exits with 2 and names it", () => {
  const file = project("refused.json", { scenes });
  for (const args of [
    ["solve", file, "--algorithm", "gvns"],
    ["solve", file, "--adjustment-mean", 1, "--objective", "cvar"],
    ["convert", file, "--to", "dat"],
    ["convert", file, "--to", "lp"],
  ]) {
    const { status, stderr } = callboard(...args);
    expect(status).toBe(2);
    expect(stderr).toContain("the order of scenes (after)");
  }
});
