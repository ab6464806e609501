import { bestKnown, mean, number, randomFolder, table } from "../report.js";
import { compare } from "../runs.js";

const instances = bestKnown(randomFolder).filter(({ name }) => name.startsWith("dense"));
const header = ["Our APD", "Our worst", "Our runs above the best known"];

function deviations(algorithm, seconds, seeds) {
  const runs = compare(
    instances.map(({ path }) => path),
    [algorithm],
    "--seeds",
    seeds,
    "--time-limit",
    seconds,
  );
  const percents = runs.map(
    (run) => 100 * (run.cost / instances.find(({ path }) => path === run.instance).cost - 1),
  );
  const above = percents.filter((percent) => percent > 0).length;
  return [number(mean(percents), 3), number(Math.max(...percents), 2), `${above} of ${runs.length}`];
}

export function ranjbar() {
  const limits = [
    [1, 2.107, 0.01],
    [10, 0.201, 0.1],
    [30, 0.018, 0.3],
    [60, 0.011, 0.6],
    [180, 0.001, 1.8],
  ];
  table(
    "Ranjbar and Kazemi, deviation by time limit (Table 13)",
    ["Their seconds", "Their APD", "Our seconds", ...header],
    limits.map(([theirs, apd, ours]) => [theirs, apd, ours, ...deviations("gvns", ours, 2)]),
  );
  const without = (...names) => `gvns${names.map((name) => `:${name}=false`).join("")}`;
  const orOpt = (length) => without(`or${length}_forward`, `or${length}_backward`);
  const omissions = [
    ["nothing", 0.011, without()],
    ["COMPRESS", 0.016, without("compress")],
    ["OR-opt-3", 0.017, orOpt(3)],
    ["OR-opt-2", 0.018, orOpt(2)],
    ["OR-opt-1", 0.032, orOpt(1)],
    ["2-opt (swap)", 0.014, without("swap")],
  ];
  table(
    "Ranjbar and Kazemi, Table 14",
    ["Left out", "Their APD", ...header],
    omissions.map(([name, apd, algorithm]) => [name, apd, ...deviations(algorithm, 0.1, 5)]),
  );
}
