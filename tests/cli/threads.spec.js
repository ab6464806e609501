import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { callboard, json, root } from "./run.js";

const dense = join(root, "tests/data/random/dense-48x18.dat");
const feature = join(root, "tests/data/random/feature-100x30.dat");

test("a proof on one thread ends them all, long before the time limit", () => {
  const result = json("solve", dense, "--threads", 4, "--time-limit", 600);
  expect(result).toMatchObject({ hold_cost: 15246, lower_bound: 15246, optimal: true });
});

test("threads share a budget out, even one smaller than their number", () => {
  for (const budget of [2, 1000001])
    expect(json("solve", feature, "--threads", 3, "--max-evaluations", budget).evaluations).toBe(budget);
});

test("a budget without --threads gives the run of one thread", () => {
  const order = (...options) => json("solve", feature, "--max-evaluations", 300000, ...options).order;
  expect(order()).toEqual(order("--threads", 1));
});

test("the summary says why a run on several threads ended", () => {
  expect(callboard("solve", feature, "--threads", 2, "--time-limit", 0.05).stdout).toMatch(
    /time limit was reached/,
  );
});
