import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { callboard, json, root, scratch } from "./run.js";

const poll = join(root, "tests/data/files/roster-poll.csv");
const teamOf = (result, name) => result.groups.findIndex((group) => group.includes(name));

test("group prints the documented object", () => {
  const result = json("group", poll, "--size", 3, "--objective", "mismatch");
  expect(result).toMatchObject({
    mismatch: 19.7231,
    shared_slots: [4, 8, 3, 6],
    optimal: true,
    algorithm: "auto",
  });
  expect(result.groups[0]).toEqual(["Student A", "Student E", "Student L"]);
});

test("pair rules, weights and the meeting length shape the teams", () => {
  const rules = ["--together", "student a, Student C", "--apart", "Student B,Student G,Student I"];
  const result = json("group", poll, "--size", 3, "--weight", "Monday=0", "--min-meeting", 2, ...rules);
  expect(teamOf(result, "Student A")).toBe(teamOf(result, "Student C"));
  expect(new Set(["B", "G", "I"].map((letter) => teamOf(result, `Student ${letter}`))).size).toBe(3);
  expect(result.meeting_times.flat().join()).toMatch(/^(?!.*Monday).*day/);
  expect(result.shared_slots).not.toContain(1);
});

test("the teams are printed, and exported as CSV or as a project", () => {
  const { stdout } = callboard(
    "group",
    poll,
    "--size",
    3,
    "--objective",
    "mismatch",
    "-o",
    scratch("teams.csv"),
  );
  expect(stdout).toContain("Team 1: Student A, Student E, Student L\n  4 shared slots: Monday 14h–15h;");
  expect(readFileSync(scratch("teams.csv"), "utf8")).toContain('\r\n1,Student E,4,"Monday 14h–15h;');
  const { groups } = json("group", poll, "--size", 5, "-o", scratch("teams.json"));
  expect(JSON.parse(readFileSync(scratch("teams.json"), "utf8"))).toMatchObject({
    kind: "roster",
    teams: groups,
  });
});

test("generate plants an optimum that group proves", () => {
  const { stderr } = callboard("generate", "roster", "--people", 40, "-o", scratch("planted.json"));
  const result = json("group", scratch("planted.json"), "--objective", "mismatch");
  expect(stderr).toContain(`a mismatch of ${result.mismatch.toFixed(4)}`);
  expect(result.optimal).toBe(true);
});

test("if need be and busy ticks are visible choices", () => {
  const maybe = [scratch("maybe.csv", "Name,Mon,Tue\nAna,Yes,If need be\nBen,Yes,Yes\n"), "--size", 2];
  expect(callboard("group", ...maybe).stderr).toContain("--if-need-be free");
  expect(json("group", ...maybe).shared_slots).toEqual([1]);
  expect(json("group", ...maybe, "--if-need-be", "free").shared_slots).toEqual([2]);
  const busy = [scratch("busy.csv", "Name,When are you busy? [Mon]\nAna,9AM;10AM\nBen,9AM\n"), "--size", 2];
  expect(callboard("group", ...busy)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--ticks busy"),
  });
  expect(json("group", ...busy, "--ticks", "busy").shared_slots).toEqual([0]);
});

test("contradictory rules exit with 3, and bad usage with 2", () => {
  const pair = "Student A,Student B";
  for (const [args, status, message] of [
    [["--size", 3, "--together", pair, "--apart", pair], 3, /"Student A" and "Student B" must be kept apart/],
    [["--size", 6, "--apart", `${pair},Student C`], 3, /Student C.* cannot all be met with 2 teams of 6/],
    [["--size", 2, "--together", `${pair},Student C`], 3, /no team has more than 2/],
    [["--size", 3, "--apart", "Student A,Zed"], 2, /"Zed", who is not on the roster/],
    [["--size", 3, "--weight", "Sunday=2"], 2, /"Sunday", which is no day/],
    [["--size", 13], 2, /from 2 to 12/],
    [[], 2, /--size is required/],
  ]) {
    expect(callboard("group", poll, ...args)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  }
});
