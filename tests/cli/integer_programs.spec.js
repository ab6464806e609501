import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { callboard, example, json, scratch } from "./run.js";

function cbcOptimum(file, model) {
  const program = scratch(`${model}.lp`);
  expect(callboard("convert", file, "--model", model, "-o", program).stderr).toBe("");
  const log = execFileSync("cbc", [program, "solve"], { encoding: "utf8" });
  expect(log).toContain("Optimal solution found");
  return Number(log.match(/Objective value:\s+(\S+)/)[1]);
}

function orders(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item) =>
    orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

const rows = ["1 1 0 0 1 3", "0 1 1 0 0 5", "1 0 1 1 0 2.5", "0 1 0 1 0 4", "0 0 0 0 0 9"];

for (const [model, durations] of [
  ["kochetov", "2 2 2 2 2"],
  ["ranjbar", "1 3 2 1.5 4"],
  ["ranjbar", "0 3 2 1.5 0"],
  ["liu", "1 3 2 1.5 4"],
]) {
  test(`CBC finds the least hold cost from the ${model} model with durations ${durations}`, () => {
    const file = scratch("small.dat", `small\n5 5\n${rows.join("\n")}\n${durations}\n`);
    const costs = orders([1, 2, 3, 4, 5]).map((order) => json("evaluate", file, "--order", order).hold_cost);
    expect(Math.min(...costs)).toBeGreaterThan(0);
    expect(cbcOptimum(file, model)).toBeCloseTo(Math.min(...costs), 4);
  });
}

test("Kochetov's model is refused for unequal durations", () => {
  const { status, stderr } = callboard("convert", example, "--model", "kochetov");
  expect(status).toBe(2);
  expect(stderr).toContain("equal duration");
});
