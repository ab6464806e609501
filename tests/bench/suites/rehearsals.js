import { json } from "../../cli/run.js";
import { inBrowser } from "../browser.js";
import { mean, number, table, upTo } from "../report.js";
import { generated } from "../runs.js";

export const summary = "Liu's experiments with uncertain durations";

const sizes = (actors, pieces) => ({
  scenes: pieces,
  actors,
  density: 0.3,
  "max-rate": 10,
  "max-duration": 10,
});
const rehearsal = (actors, pieces) => generated("random", sizes(actors, pieces));
const overruns = (variance, scenarios) => [
  "--adjustment-mean",
  2,
  "--adjustment-variance",
  variance,
  "--scenarios",
  scenarios,
];

function table1() {
  const spread = (values) =>
    number(Math.sqrt((mean(values.map((value) => (value - mean(values)) ** 2)) * 10) / 9), 1);
  const rows = [
    [10, 189.9, 233],
    [30, 176.2, 628],
    [50, 150.4, 1053],
    [100, 139.1, 2542],
  ].map(([scenarios, deviation, seconds]) => {
    const solve = (algorithm) =>
      upTo(10).map((seed) =>
        json(
          "solve",
          rehearsal(40, 20),
          "--algorithm",
          algorithm,
          "--seed",
          seed,
          "--scenario-seed",
          seed,
          ...overruns(1, scenarios),
        ),
      );
    const runs = solve("liu-ga");
    const costs = runs.map((run) => run.cost);
    const optima = solve("auto").map((run) => run.cost);
    const ours = [number(mean(costs)), spread(costs), number(Math.max(...costs)), number(Math.min(...costs))];
    return [
      scenarios,
      deviation,
      seconds,
      ...ours,
      number(mean(runs.map((run) => run.seconds)), 3),
      number(mean(optima)),
      spread(optima),
    ];
  });
  const header = [
    "Scenarios",
    "Printed SD",
    "Printed seconds",
    "GA mean",
    "GA SD",
    "GA max",
    "GA min",
    "GA seconds",
    "`auto` mean",
    "`auto` SD",
  ];
  table("Table 1", header, rows);
}

function table2() {
  const printed = [
    [20, 10, [0.5, 2.7, 4.3]],
    [30, 15, [0.3, 1.1, 1.4]],
    [40, 20, [1.1, 1.2, 1.3]],
  ];
  const rows = printed.flatMap(([actors, pieces, gains]) =>
    [1, 1.5, 2].map((variance, index) => {
      const { plans } = json(
        "solve",
        rehearsal(actors, pieces),
        ...overruns(variance, 30),
        "--compare-plans",
      );
      const means = [plans.fixed, plans.expected, plans.wait_and_see].map((plan) => number(plan.mean, 1));
      const gain = number(100 * (1 - plans.wait_and_see.mean / plans.fixed.mean), 1);
      return [
        `${actors} x ${pieces}`,
        variance,
        ...means,
        gain,
        gains[index],
        number(plans.expected.cvar),
        number(plans.cvar.cvar),
      ];
    }),
  );
  const header = [
    "Actors x pieces",
    "Variance",
    "Ignoring",
    "Expected",
    "Wait and see",
    "Gain %",
    "Printed gain %",
    "CVaR of expected plan",
    "CVaR of CVaR plan",
  ];
  table("Table 2", header, rows);
}

async function largestCase(app) {
  const project = json(
    "generate",
    "random",
    ...Object.entries(sizes(40, 20)).flatMap(([name, value]) => [`--${name}`, value]),
  );
  await app.load(
    JSON.stringify({ ...project, adjustment: { mean: 2, variance: 1 }, scenarios: 100 }),
    "largest.json",
  );
  const rows = [];
  for (const algorithm of ["liu-ga", "auto"]) {
    for (const objective of ["expected", "cvar"]) {
      const begun = performance.now();
      const { cost } = await app.solve({ algorithm, objective, threads: 1 });
      rows.push([algorithm, objective, number(cost, 1), number((performance.now() - begun) / 1000, 3)]);
    }
  }
  table(
    "The largest case in Chromium (target: under 1 s)",
    ["Algorithm", "Objective", "Cost", "Seconds, call to answer"],
    rows,
  );
}

export async function run() {
  table1();
  table2();
  await inBrowser(largestCase);
}
