// How much `auto` proves, beside the release. Each function returns rows of [work, target, release, today].
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { callboard, root, scratch } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { RELEASE, released, today } from "../release.js";
import { bestKnown, number, table, upTo } from "../report.js";

const firstSeed = Number(process.env.FRESH_SEED ?? 1001);

const solve = (command, path, seconds, threads = 1) =>
  command("solve", path, "--time-limit", seconds, "--threads", threads);

const outcome = ({ optimal, seconds, lower_bound, cost }) =>
  optimal ? `${number(seconds, 2)} s` : `bound of ${number((100 * lower_bound) / cost)}%`;

function feature(scenes, actors, seed) {
  const name = `feature-${scenes}x${actors}-${seed}`;
  const path = scratch(`${name}.dat`);
  callboard("generate", "feature", "--scenes", scenes, "--actors", actors, "--seed", seed, "-o", path);
  return { name, path };
}

/** Throws if one run's bound is above another's cost. */
function requireAgreement(name, ...results) {
  if (Math.max(...results.map((run) => run.lower_bound)) > Math.min(...results.map((run) => run.cost)))
    throw new Error(`${name}: a lower bound exceeds the cost of a plan`);
}

function sideBySide(instances, seconds) {
  return instances.map(({ name, path, cost }) => {
    const [before, now] = [released, today].map((command) => solve(command, path, seconds));
    requireAgreement(name, before, now, { cost: cost ?? Infinity, lower_bound: 0 });
    return { name, before, now };
  });
}

const details = (title, rows) =>
  table(
    title,
    ["Instance", "Hold cost", RELEASE, "Today"],
    rows.map(({ name, before, now }) => [name, number(now.cost), outcome(before), outcome(now)]),
  );

const tallies = (rows) =>
  ["before", "now"].map((side) => `${rows.filter((row) => row[side].optimal).length} of ${rows.length}`);

export async function stories() {
  const work = "Plays and screenplays proven in 1 s";
  const instances = bestKnown(join(root, "../shared/instances/stories"));
  if (instances.length === 0) return [[work, "all", "skipped", "skipped: ../shared is absent"]];
  const rows = sideBySide(instances, 1);
  details(
    "Plays and screenplays that take either version over 0.1 s to prove",
    rows.filter(({ before, now }) => Math.max(before.seconds, now.seconds) > 0.1),
  );
  return [[work, "all", ...tallies(rows)]];
}

export async function features() {
  const sizes = [
    [40, 15],
    [40, 30],
    [50, 18],
    [50, 30],
    [60, 20],
    [60, 25],
    [70, 22],
    [80, 25],
  ];
  const rows = sideBySide(
    sizes.map(([scenes, actors], index) => feature(scenes, actors, firstSeed + index)),
    10,
  );
  details("Fresh feature films: time to the proof, within 10 s", rows);
  return [["Fresh `feature` instances of 40 to 80 scenes proven in 10 s", "6 of 8", ...tallies(rows)]];
}

/** Of six fresh films, the two whose proofs take one thread longest, between 2 and 10 s. */
function longProofs() {
  return upTo(6)
    .map((count) => feature(55, 30, firstSeed + count - 1))
    .map((instance) => ({ ...instance, one: solve(today, instance.path, 10) }))
    .filter(({ one }) => one.optimal && one.seconds >= 2)
    .sort((a, b) => b.one.seconds - a.one.seconds)
    .slice(0, 2);
}

export async function twoCores() {
  const work = "A proof of several seconds, two cores against one";
  const target = "1.6 times as fast";
  const rows = longProofs().map((row) => ({ ...row, two: solve(today, row.path, 20, 2) }));
  if (rows.length === 0) return [[work, target, "", "skipped: no fresh film took 2 to 10 s"]];
  await inBrowser(async (app) => {
    for (const row of rows) {
      await app.load(readFileSync(row.path, "utf8"), `${row.name}.dat`);
      row.worker = await app.solve({ timeLimit: 20, threads: 1 });
      row.workers = await app.solve({ timeLimit: 20, threads: 2 });
    }
  });
  for (const row of rows) requireAgreement(row.name, row.one, row.two, row.worker, row.workers);
  table(
    "Time to the proof on one core and on two",
    ["Instance", "One thread", "Two threads", "One worker", "Two workers"],
    rows.map((row) => [row.name, ...[row.one, row.two, row.worker, row.workers].map(outcome)]),
  );

  // These are beyond the release, so it gets a smaller film.
  const { path } = feature(45, 13, 1);
  const [one, two] = [1, 2].map((threads) => solve(released, path, 15, threads));
  const speedUp = (pairs) => {
    if (!pairs.flat().every((run) => run.optimal)) return "not all proven";
    const total = (side) => pairs.reduce((sum, pair) => sum + pair[side].seconds, 0);
    return `${number(total(0) / total(1), 2)} times`;
  };
  return [
    [`${work}, natively`, target, speedUp([[one, two]]), speedUp(rows.map((row) => [row.one, row.two]))],
    [`${work}, in workers`, target, "not run", speedUp(rows.map((row) => [row.worker, row.workers]))],
  ];
}
