import { RELEASE } from "../release.js";
import { table } from "../report.js";
import { optimise, wasmUnderRules } from "../targets/app.js";
import { features, stories, twoCores } from "../targets/proofs.js";
import { harderRules, locations, shoots } from "../targets/shoots.js";
import { teams } from "../targets/teams.js";

export const summary = "plans under rules, hard proofs and teams, beside the release";

export async function run() {
  const rows = [];
  for (const measure of [
    shoots,
    harderRules,
    locations,
    stories,
    features,
    twoCores,
    teams,
    optimise,
    wasmUnderRules,
  ])
    rows.push(...(await measure()));
  table(
    "Targets, on one thread unless a row says otherwise",
    ["Work", "Target", `\`${RELEASE}\``, "Today"],
    rows,
  );
}
