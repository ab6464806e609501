import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { callboard, example, json, scratch } from "./run.js";

test("compare writes a row for each run, with the result that solve gives", () => {
  const output = scratch("runs.csv");
  const budget = ["--max-evaluations", 500];
  const contenders = ["--algorithms", "random,sga:population=6"];
  const { stdout } = callboard(
    "compare",
    example,
    example,
    ...contenders,
    "--seeds",
    3,
    ...budget,
    "-o",
    output,
  );
  const rows = readFileSync(output, "utf8").trim().split("\r\n");
  expect(rows).toHaveLength(1 + 2 * 2 * 3);
  const alone = json("solve", example, "--algorithm", "sga", "--set", "population=6", "--seed", 2, ...budget);
  expect(rows[5]).toContain(`,sga:population=6,2,${alone.cost},`);
  expect(stdout).toMatch(/best +median +mean +worst/);
});

test("compare refuses a bad parameter before it runs anything", () => {
  const { status, stderr } = callboard(
    "compare",
    example,
    "--algorithms",
    "gvns,tabu:share=2",
    "--time-limit",
    600,
  );
  expect(status).toBe(2);
  expect(stderr).toContain("from 0.001 to 1");
});
