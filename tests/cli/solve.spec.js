import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { binary, callboard, example, json, scratch } from "./run.js";

test("solve prints the documented object, and evaluate agrees with it", () => {
  const result = json("solve", example, "--algorithm", "gvns", "--seed", 3, "--max-evaluations", 50000);
  expect(result).toMatchObject({ cost: 70, hold_cost: 70, optimal: false, algorithm: "gvns", seed: 3 });
  expect(result).toMatchObject({ evaluations: 50000, lower_bound: 0 });
  expect(result.seconds).toBeGreaterThanOrEqual(result.seconds_to_best);
  expect(json("evaluate", example, "--order", result.order.join(","))).toMatchObject({
    hold_cost: 70,
    total_cost: result.total_cost,
  });
});

test("the text chart shows who works and who waits", () => {
  const { stdout } = callboard("evaluate", example, "--order", "8,10,11,9,12,1,6,4,5,3,7,2");
  expect(stdout).toMatch(/Actor 1 \| +#+-+#+-+#+\| +3 +30/);
  expect(stdout).toMatch(/Hold cost +70/);
});

test("generate writes an instance that solve reads", () => {
  const path = scratch("chain.dat");
  expect(callboard("generate", "chain", "--scenes", 8, "-o", path).status).toBe(0);
  expect(json("solve", path)).toMatchObject({ hold_cost: 0, optimal: true, algorithm: "auto" });
});

test("algorithms lists each with its problem, and explains one", () => {
  expect(json("algorithms")).toContainEqual(expect.objectContaining({ name: "sgaa", problem: "schedule" }));
  expect(callboard("algorithms", "sgaa").stdout).toContain("--set population=50");
});

test("bad input and bad usage exit with 2 and print no result", () => {
  for (const [args, message] of [
    [["solve", scratch("cut.dat", "cut\n3 1\n1 0")], /cut\.dat: line 3: the file ends early/],
    [["solve", scratch("absent.dat")], /cannot read/],
    [["solve", example, "--algorithm", "sga", "--set", "crossover=2"], /from 0 to 1/],
    [["solve", example, "--seed", "-1"], /--seed must be a whole number/],
    [["solve", example, "--sede", "1"], /--sede/],
    [["evaluate", example, "--order", "1,2"], /leaves out scene 3/],
    [["generate", "random", "--scenes", "2001"], /from 2 to 2000/],
    [[], /Usage/],
  ]) {
    const { status, stdout, stderr } = callboard(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(message);
  }
});

test("Ctrl-C prints the best so far", async () => {
  test.skip(process.platform !== "linux", "reads /proc to see that the search has begun");
  const child = spawn(binary, ["solve", example, "--algorithm", "gvns", "--time-limit", "600", "--json"]);
  let stdout = "";
  child.stdout.on("data", (chunk) => {
    stdout += chunk;
  });
  const catchesInterrupt = () =>
    /SigCgt:\s*\w*[2367abef]\n/.test(readFileSync(`/proc/${child.pid}/status`, "utf8"));
  await expect.poll(catchesInterrupt).toBe(true);
  child.kill("SIGINT");
  expect((await once(child, "close"))[0]).toBe(0);
  expect(JSON.parse(stdout).order).toHaveLength(12);
});
