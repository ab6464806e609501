// The targets for the command. Each function prints its details and returns rows of the summary.
import { number, quantile, table, upTo } from "../report.js";
import { published, solve, stored, twin } from "./instances.js";

export const milliseconds = (seconds) =>
  seconds === Infinity ? "missed" : `${number(1000 * seconds, seconds < 0.01 ? 1 : 0)} ms`;
const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);
const count = (items, test) => `${items.filter(test).length} of ${items.length}`;
/** When a run reached `cost`; never, if it did not. */
const timeTo = (cost, result) => (result.hold_cost <= cost ? result.seconds_to_best : Infinity);

export function publicProofs() {
  const target = ["Public instances", "each proven in 0.1 s, whole process; MobStory in at most 2,000 nodes"];
  if (published.length === 0) return [[...target, "skipped: the files are absent"]];
  const runs = published.flatMap((instance) =>
    ["auto", "exact"].map((algorithm) => {
      const began = performance.now();
      const { optimal, hold_cost, nodes } = solve(instance, { algorithm });
      const seconds = (performance.now() - began) / 1000;
      return { name: instance.name, proven: optimal && hold_cost === instance.cost, nodes, seconds };
    }),
  );
  const slowest = milliseconds(Math.max(...runs.map((run) => run.seconds)));
  const nodes = number(Math.max(...runs.filter((run) => run.name === "MobStory").map((run) => run.nodes)));
  const proven = count(runs, (run) => run.proven);
  return [[...target, `${proven} runs proven, the slowest in ${slowest}; ${nodes} nodes`]];
}

/** Proves each instance with `exact`, which also gives a fresh one its `cost`. */
function prove(instances) {
  return instances.map((instance) => {
    const proof = solve(instance, { algorithm: "exact", "time-limit": 10 });
    if (
      proof.optimal &&
      (proof.hold_cost > instance.cost || (instance.proven && proof.hold_cost < instance.cost))
    )
      throw new Error(`${instance.name}: a false proof of ${proof.hold_cost}`);
    return { ...instance, cost: Math.min(proof.hold_cost, instance.cost ?? Infinity), proof };
  });
}

export function smallFamilies() {
  const known = stored(/^(dense|planted|chain)/);
  const twins = [...new Map(known.map(twin).map((instance) => [instance.name, instance])).values()];
  const sets = Object.entries({ stored: prove(known), fresh: prove(twins) });
  for (const instance of sets.flatMap(([, instances]) => instances)) {
    instance.times = upTo(10).map((seed) =>
      timeTo(instance.cost, solve(instance, { seed, "time-limit": 0.1 })),
    );
  }
  table(
    "Dense instances: time to the optimum over seeds 1 to 10, and the proof by `exact`",
    ["Instance", "Hold cost", "Median", "Slowest", "Proof", "Nodes"],
    sets[0][1]
      .filter(({ name }) => name.startsWith("dense"))
      .map(({ name, cost, times, proof }) => [
        name,
        number(cost),
        ...[0.5, 1].map((share) => milliseconds(quantile(times, share))),
        proof.optimal ? milliseconds(proof.seconds) : "none",
        number(proof.nodes ?? 0),
      ]),
  );
  const describe = (figure) => sets.map(([set, instances]) => `${set}: ${figure(instances)}`).join("; ");
  const found = describe((instances) => {
    const times = instances.flatMap((instance) => instance.times);
    return `${count(times, (time) => time <= 0.1)} runs, median ${milliseconds(quantile(times, 0.5))}`;
  });
  const proven = describe((instances) => {
    const proofs = instances.filter(({ name }) => name.includes("dense")).map(({ proof }) => proof);
    const slowest = number(Math.max(...proofs.map((proof) => proof.seconds)), 2);
    return `${count(proofs, (proof) => proof.optimal)}, the slowest in ${slowest} s`;
  });
  return [
    ["`dense-*`, `planted-*`, `chain-*`", "best known value in 0.1 s, seeds 1 to 10", found],
    ["`dense-*` proofs", "at least 20 of 24 in 10 s each", proven],
  ];
}

export function featureFilms() {
  const known = stored(/^feature/);
  const twins = known.map(twin).map((instance) => ({
    ...instance,
    cost: solve(instance, { seed: 99, "time-limit": 10, threads: 2 }).hold_cost,
  }));
  const measure = (instance) => {
    const runs = upTo(5).map((seed) => solve(instance, { seed, "time-limit": 2 }));
    return { ...instance, costs: runs.map((run) => run.hold_cost), bound: runs[0].lower_bound };
  };
  const sets = Object.entries({ stored: known.map(measure), fresh: twins.map(measure) });
  table(
    "Feature films: hold cost after 2 s, seeds 1 to 5",
    ["Instance", "Best known", "Reached by", "Best", "Median", "Worst", "Lower bound"],
    sets
      .flatMap(([, instances]) => instances)
      .map(({ name, cost, costs, bound }) => [
        name,
        number(cost),
        count(costs, (reached) => reached <= cost),
        ...[0, 0.5, 1].map((share) => number(quantile(costs, share))),
        number(bound),
      ]),
  );
  const figures = sets.map(([set, instances]) => {
    const excesses = instances.flatMap(({ cost, costs }) => costs.map((reached) => reached / cost - 1));
    const worst = number(100 * Math.max(0, ...excesses), 2);
    return `${set}: ${count(excesses, (excess) => excess <= 0)} runs, the worst ${worst}% above`;
  });
  return [["`feature-*`", "best known value or better in 2 s", figures.join("; ")]];
}

/** A `gvns` run that misses counts as its time limit, and an `auto` run that misses as a ratio of 1. */
export function againstGvns() {
  const limit = 3;
  const ratios = stored(/./).map((instance) => {
    const [auto, gvns] = ["auto", "gvns"].map((algorithm) =>
      Math.min(limit, timeTo(instance.cost, solve(instance, { algorithm, "time-limit": limit }))),
    );
    return { name: instance.name, ratio: gvns / auto, missed: gvns === limit };
  });
  const mean = (pattern) =>
    number(geometricMean(ratios.filter(({ name }) => pattern.test(name)).map(({ ratio }) => ratio)));
  const missed = count(ratios, (row) => row.missed);
  const figure = `at least ${mean(/./)} times (${mean(/^dense/)} on \`dense-*\` alone); \`gvns\` missed ${missed} in ${limit} s`;
  return [["`auto` against `gvns`", "20 times sooner to the best known value", figure]];
}

export function twoCores() {
  const [instance] = stored(/^feature-200/);
  const throughput = (threads) => {
    const { evaluations, seconds } = solve(instance, { threads, "time-limit": 2 });
    return evaluations / seconds;
  };
  const [one, two] = [1, 2].map((threads) => Math.max(throughput(threads), throughput(threads)));
  const figure = `${number(two / one, 2)} times (${number(one / 1e6)} and ${number(two / 1e6)} million evaluations a second)`;
  return [["Two cores against one", "at least 1.7 times the throughput", figure]];
}
