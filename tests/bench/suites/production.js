import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json, root, scratch } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { number, table } from "../report.js";

export const summary = "the built-in feature film under its rules, beside sorting by location";

const path = join(root, "assets/examples/production.json");
const source = readFileSync(path, "utf8");
const film = JSON.parse(source);

/** Locations as they first appear, each with its scenes in the order of the script. */
function byLocation() {
  const locations = film.scenes.map((scene) => scene.location);
  const rank = (position) => locations.indexOf(locations[position - 1]);
  return locations.map((_, index) => index + 1).sort((a, b) => rank(a) - rank(b));
}

/** The film with its days and moves alone, so that a sorted order is not also charged for waiting on people. */
function withoutLimits() {
  const actors = film.actors.map(({ name, rate }) => ({ name, rate }));
  const scenes = film.scenes.map(({ name, duration, cast, location }) => ({
    name,
    duration,
    cast,
    location,
  }));
  return scratch("unlimited.json", JSON.stringify({ ...film, locations: [], actors, scenes }));
}

export async function run() {
  const native = (seconds, seed) =>
    json("solve", path, "--time-limit", seconds, "--seed", seed, "--threads", 1);
  const sorted = (file) => json("evaluate", file, "--order", byLocation().join());
  const long = native(60, 100);
  const plans = [
    ["Sorted by location", sorted(path)],
    ["Sorted by location, with availability and order left out", sorted(withoutLimits())],
  ];
  await inBrowser(async (app) => {
    await app.load(source, "production.json");
    for (const timeLimit of [0.5, 2]) {
      const began = performance.now();
      const result = await app.solve({ timeLimit, threads: 1 });
      const waited = number((performance.now() - began) / 1000, 2);
      plans.push([`auto, Chromium, ${timeLimit} s (answered in ${waited} s)`, result]);
    }
  });
  for (const seed of [1, 2, 3]) plans.push([`auto, native, 2 s, seed ${seed}`, native(2, seed)]);
  plans.push(["auto, native, 60 s", long]);
  table(
    `${film.title}, one thread (targets: a valid plan within 0.5 s in Chromium; within 1% of the 60 s run after 2 s)`,
    ["Plan", "Rules broken", "Days", "Moves", "Waiting", "Cost", "Above the 60 s run"],
    plans.map(([name, plan]) => [
      name,
      plan.broken_rules?.length ?? 0,
      plan.days.length,
      plan.moves,
      number(plan.hold_cost),
      number(plan.cost),
      `${number(100 * (plan.cost / long.cost - 1), 2)}%`,
    ]),
  );
}
