import { table } from "../report.js";
import { inChromium } from "../solver/browser.js";
import { freshSeed } from "../solver/instances.js";
import { largest } from "../solver/largest.js";
import { againstGvns, featureFilms, publicProofs, smallFamilies, twoCores } from "../solver/native.js";

export const summary = "auto and exact against their speed targets, and beside Chuffed";

export async function run() {
  const rows = [];
  for (const measure of [
    publicProofs,
    smallFamilies,
    featureFilms,
    againstGvns,
    inChromium,
    twoCores,
    largest,
  ])
    rows.push(...(await measure()));
  table(`Targets (fresh instances from seed ${freshSeed})`, ["Work", "Target", "Measured"], rows);
}
