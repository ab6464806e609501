// The largest instances that Callboard accepts. Reads /proc, so it needs Linux.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { binary, json } from "../../cli/run.js";
import { number, table, upTo } from "../report.js";
import { generated } from "./instances.js";
import { milliseconds } from "./native.js";

/** Presses Ctrl-C `seconds` after the process began. The answer's time includes printing it. */
async function interrupted({ path }, seconds) {
  const child = spawn(binary, ["solve", path, "--threads", "1", "--time-limit", "600", "--json"]);
  let stdout = "";
  child.stdout.on("data", (chunk) => {
    stdout += chunk;
  });
  await sleep(1000 * seconds);
  const megabytes = readFileSync(`/proc/${child.pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1024;
  const pressed = performance.now();
  child.kill("SIGINT");
  await once(child, "close");
  return { cost: JSON.parse(stdout).hold_cost, megabytes, answer: (performance.now() - pressed) / 1000 };
}

export async function largest() {
  const target = ["2,000 scenes x 1,000 actors", "an improved plan in 1 s, under 512 MB, stop in 100 ms"];
  if (process.platform !== "linux") return [[...target, "skipped: needs Linux"]];
  const rows = [];
  for (const family of ["feature", "random", "dense"]) {
    const instance = generated(family, 2000, 1000);
    const given = json("evaluate", instance.path, "--order", upTo(2000).join()).hold_cost;
    const [early, late] = [await interrupted(instance, 1), await interrupted(instance, 5)];
    rows.push({ family, given, early, late, answer: Math.max(early.answer, late.answer) });
  }
  table(
    "2,000 scenes x 1,000 actors: hold cost when stopped",
    ["Family", "Given order", "After 1 s", "After 5 s", "Memory", "Stop"],
    rows.map(({ family, given, early, late, answer }) => [
      family,
      ...[given, early.cost, late.cost].map((cost) => number(cost)),
      `${number(late.megabytes)} MB`,
      milliseconds(answer),
    ]),
  );
  const improved = rows.filter(({ given, early }) => early.cost < given).length;
  const memory = number(Math.max(...rows.map(({ late }) => late.megabytes)));
  const stop = milliseconds(Math.max(...rows.map(({ answer }) => answer)));
  return [[...target, `${improved} of ${rows.length} improved, ${memory} MB, ${stop}`]];
}
