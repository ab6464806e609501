import { mean, number, table, upTo } from "../report.js";
import { compare, generated, runsOf } from "../runs.js";

/** The optimum has no waiting, so this is the deviation from it, as a percentage of total pay. */
const deviation = (runs) => mean(runs.map((run) => (100 * run.hold_cost) / (run.total_cost - run.hold_cost)));
const planted = (count, density) => upTo(count).map((seed) => generated("planted", { density, seed }));

const byPay = "naive-greedy:price=pay";

function figure1() {
  const rows = [0.05, 0.1, 0.2, 0.3, 0.5].map((density) => {
    const runs = compare(planted(30, density), ["naive-greedy", byPay, "greedy"], "--seeds", 1);
    const [naive, modified] = density === 0.05 ? ["about 50", "about 10"] : ["", ""];
    const ours = (name) => number(deviation(runsOf(runs, name)), 1);
    return [density, naive, ours("naive-greedy"), ours(byPay), modified, ours("greedy")];
  });
  table(
    "Kochetov, Figure 1",
    ["Density", "Naive: printed", "Naive: ours", "With `price=pay`", "Modified: printed", "Modified: ours"],
    rows,
  );
}

function table1() {
  const printed = { "naive-greedy": "33.42", annealing: "0.04 (97)", gls: "0.00 (93)", tabu: "1.57 (71)" };
  const names = Object.keys(printed);
  const files = planted(10, 0.05);
  const runs = compare(files, names, "--seeds", 10, "--max-evaluations", 1500000);
  const cell = (some) =>
    `${number(deviation(some), 2)} (${some.filter((run) => run.hold_cost === 0).length})`;
  const row = (label, some) => [label, ...names.map((name) => cell(runsOf(some, name)))];
  const rows = files.map((file, index) =>
    row(
      index + 1,
      runs.filter((run) => run.instance === file),
    ),
  );
  table(
    "Kochetov, Table 1",
    ["Instance", ...names],
    [...rows, row("Ours, all", runs), ["Printed, all", ...Object.values(printed)]],
  );
}

export function kochetov() {
  figure1();
  table1();
}
