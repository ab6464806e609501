// The solver under rules: shoots, harder shoots and rehearsal calendars, and films with returns to locations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, scratch } from "../../cli/run.js";
import { madeUpShoot, withHarderRules } from "../made-up-shoot.js";
import { rehearsalPeriod } from "../rehearsal-period.js";
import { RELEASE, released, today } from "../release.js";
import { bestKnown, mean, number, table } from "../report.js";

const shared = join(root, "../shared/instances");
const NOT_POSSIBLE = "not possible";
const SKIPPED = "skipped: no ../shared";

const solve = (command, path, seconds, seed = 1) =>
  command("solve", path, "--time-limit", seconds, "--seed", seed, "--threads", 1);
const saved = (name, project) => scratch(`${name}.json`, JSON.stringify(project));
const sceneCount = (path) => JSON.parse(readFileSync(path, "utf8")).scenes.length;
const above = (cost, reference) => 100 * (cost / reference - 1);
const percent = (share, places = 2) => `${number(share, places)}%`;
const range = (shares, places = 2) =>
  `${number(Math.min(...shares), places)} to ${percent(Math.max(...shares), places)}`;
const summed = (shares) => `${range(shares)} above, mean ${percent(mean(shares))}`;

/** The files of a shared folder by size; none, with a note, if it is absent. */
function sharedFiles(folder) {
  const files = bestKnown(join(shared, folder)).map((file) => ({ ...file, scenes: sceneCount(file.path) }));
  if (files.length === 0) console.log(`\nSkipped: there is no ../shared/instances/${folder}.`);
  return files;
}

/** The lower bound as a share of the grand total. Both count the pay for work. */
const boundShare = (plan) => (100 * (plan.grand_total - plan.cost + plan.lower_bound)) / plan.grand_total;

export async function shoots() {
  const named = sharedFiles("shoots");
  // No search was tuned on these seeds. Their best known is the best of this run, with a longer search in it.
  const fresh = [50, 90, 140, 200].map((scenes, index) => {
    const path = saved(`fresh-${scenes}`, madeUpShoot(101 + index, scenes));
    return { name: `fresh-${scenes}`, path, scenes, longer: solve(today, path, 10, 100).grand_total };
  });
  for (const shoot of [...named, ...fresh]) {
    shoot.before = solve(released, shoot.path, 2);
    shoot.now = solve(today, shoot.path, 2);
    // The bound has a small share of the time, and goes on improving in a longer run.
    shoot.patient = shoot.scenes <= 120 ? solve(today, shoot.path, 10) : undefined;
    shoot.cost ??= Math.min(shoot.longer, shoot.before.grand_total, shoot.now.grand_total);
  }
  const gap = (side) => (shoot) => above(shoot[side].grand_total, shoot.cost);
  table(
    "Shoots after 2 s on one thread: the grand total above the best known, and the bound's share of it",
    ["Shoot", "Best known", RELEASE, "Today", `Bound, ${RELEASE}`, "Bound, today", "After 10 s"],
    [...named, ...fresh].map((shoot) => [
      shoot.name,
      number(shoot.cost),
      ...["before", "now"].map((side) => percent(gap(side)(shoot))),
      ...["before", "now"].map((side) => percent(boundShare(shoot[side]), 0)),
      shoot.patient ? percent(boundShare(shoot.patient), 0) : "",
    ]),
  );
  const sides = (list, figure) =>
    ["before", "now"].map((side) => (list.length > 0 ? figure(list, side) : SKIPPED));
  const gaps = (list, side) => summed(list.map(gap(side)));
  const bounds = (list, side) =>
    range(
      list.map((shoot) => boundShare(shoot[side])),
      0,
    );
  const small = [...named, ...fresh].filter((shoot) => shoot.scenes <= 120);
  return [
    ["Five shoots of 40 to 240 scenes", "within 0.5% of the best known in 2 s", ...sides(named, gaps)],
    ["Four fresh shoots of 50 to 200 scenes", "within 0.5% of a 10 s run in 2 s", ...sides(fresh, gaps)],
    [
      "The lower bound of a shoot",
      "85% of the grand total up to 120 scenes",
      bounds(small, "before"),
      `${bounds(small, "now")} after 2 s, ${bounds(small, "patient")} after 10 s`,
    ],
  ];
}

export async function harderRules() {
  const harder = (seed, scenes) => withHarderRules(madeUpShoot(seed, scenes), seed);
  const kinds = [
    ["Shoots with drops, turnaround and longest days", "grand_total", [harder(105, 80), harder(106, 120)]],
    ["Rehearsal calendars", "cost", [rehearsalPeriod(101), rehearsalPeriod(102)]],
  ];
  const rows = [];
  const summary = kinds.map(([work, field, projects]) => {
    const gaps = projects.flatMap((project) => {
      const path = saved(`harder-${rows.length}`, project);
      const long = solve(today, path, 60, 100)[field];
      const short = [1, 2, 3].map((seed) => above(solve(today, path, 2, seed)[field], long));
      const name = project.title ?? `Shoot of ${project.scenes.length} scenes`;
      rows.push([name, field, number(long), ...short.map((gap) => percent(gap))]);
      return short;
    });
    return [work, "within 1% of a 60 s run in 2 s", NOT_POSSIBLE, summed(gaps)];
  });
  table(
    "Harder rules after 2 s on one thread, above a 60 s run",
    ["Schedule", "Figure", "60 s run", "Seed 1", "Seed 2", "Seed 3"],
    rows,
  );
  return summary;
}

export async function locations() {
  const row = (figure) => [
    [
      "Ten films with returns to locations",
      "the best known in 2 s; proofs up to 30 scenes",
      NOT_POSSIBLE,
      figure,
    ],
  ];
  const films = sharedFiles("locations").map((film) => ({ ...film, plan: solve(today, film.path, 2) }));
  if (films.length === 0) return row(SKIPPED);
  table(
    "Returns to locations after 2 s on one thread",
    ["Film", "Best known", "Today", "Above", "Proven"],
    films.map(({ name, cost, plan }) => [
      name,
      number(cost),
      number(plan.cost),
      percent(above(plan.cost, cost)),
      plan.optimal ? `in ${number(plan.seconds, 2)} s` : "no",
    ]),
  );
  const reached = films.filter(({ cost, plan }) => plan.cost <= cost).length;
  const beaten = films.filter(({ cost, plan }) => plan.cost < cost).length;
  const firstOpen = Math.min(...films.filter(({ plan }) => !plan.optimal).map(({ scenes }) => scenes));
  const proven = Math.max(0, ...films.map(({ scenes }) => scenes).filter((scenes) => scenes < firstOpen));
  return row(
    `${reached} of ${films.length} reached, ${beaten} of them beaten; proven up to ${proven} scenes`,
  );
}
