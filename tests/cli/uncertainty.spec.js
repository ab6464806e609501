import { expect, test } from "@playwright/test";
import { callboard, example, json } from "./run.js";

const overruns = ["--adjustment-mean", 2, "--adjustment-variance", 1.5, "--scenarios", 30];

test("solve minimises the chosen objective, and judges the plan on fresh scenarios", () => {
  const expected = json("solve", example, ...overruns);
  const cvar = json("solve", example, ...overruns, "--objective", "cvar");
  expect(cvar.cost).toBeGreaterThan(expected.cost);
  expect(json("evaluate", example, ...overruns, "--objective", "cvar", "--order", cvar.order).cost).toBe(
    cvar.cost,
  );
  const { mean_low, mean, mean_high, percentile_90, cvar: tail } = expected.fresh;
  const ascending = [expected.hold_cost, mean_low, mean, mean_high, percentile_90, tail];
  expect(ascending).toEqual([...ascending].sort((a, b) => a - b));
});

test("--compare-plans sets the three plans beside the wait-and-see bound", () => {
  const { stdout } = callboard("solve", example, ...overruns, "--compare-plans");
  expect(stdout).toMatch(/Ignoring overruns.*\nLeast expected cost.*\nLeast CVaR.*\nWait and see +\d/);
});

test("a negative variance is refused", () => {
  const { status, stderr } = callboard("solve", example, "--adjustment-variance", "-1");
  expect(status).toBe(2);
  expect(stderr).toContain("variance must not be negative");
});
