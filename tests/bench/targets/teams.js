// How well `auto` makes teams when it is given no limit, beside the release.
import { createHash } from "node:crypto";
import { callboard, scratch } from "../../cli/run.js";
import { RELEASE, released, today } from "../release.js";
import { mean, number, table, upTo } from "../report.js";

const people = 100;
const seed = Number(process.env.FRESH_SEED ?? 1001);

/** Everybody is free in each slot with the same chance. */
function tossed(slots, chance, size) {
  const bit = (person, slot) =>
    Number(createHash("sha256").update(`${seed} ${size} ${person} ${slot}`).digest()[0] < 256 * chance);
  const answers = (person) => upTo(slots).map((slot) => bit(person, slot));
  const rows = upTo(people).map((person) => `${answers(person).join("")},P${person}`);
  const name = `${slots} slots, ${100 * chance}% free`;
  return { name, size, path: scratch(`tossed-${size}.txt`, rows.join("\n")) };
}

function alike(size) {
  const path = scratch("alike.json");
  callboard(
    "generate",
    "roster",
    "--people",
    people,
    "--size",
    size,
    "--likeness",
    0.4,
    "--seed",
    seed,
    "-o",
    path,
  );
  return { name: "48 slots, likeness 0.4", size, path };
}

const worst = (result) => Math.min(...result.shared_slots);
const total = (result) => result.shared_slots.reduce((sum, slots) => sum + slots);
const score = (result) =>
  result.objective === "shared" ? `${worst(result)}, ${total(result)} in all` : number(result.mismatch, 2);

/** In per cent, and positive if `now` is better. For `shared` it is about the total. */
const gain = ({ before, now }) =>
  100 * (now.objective === "shared" ? total(now) / total(before) - 1 : 1 - now.mismatch / before.mismatch);

/** Returns rows of [work, target, release, today]. */
export async function teams() {
  const rosters = [tossed(48, 0.5, 4), tossed(48, 0.7, 5), tossed(120, 0.75, 6), alike(5)];
  const rows = rosters.flatMap(({ name, size, path }) =>
    ["shared", "mismatch"].map((objective) => {
      const [before, now] = [released, today].map((command) =>
        command("group", path, "--size", size, "--objective", objective),
      );
      return { name, size, objective, before, now };
    }),
  );
  table(
    `Teams from ${people} people, with no limit`,
    ["Roster", "Team size", "Objective", RELEASE, "Seconds", "Today", "Seconds"],
    rows.map(({ name, size, objective, before, now }) => [
      name,
      size,
      objective,
      ...[before, now].flatMap((result) => [score(result), number(result.seconds, 1)]),
    ]),
  );
  const times = (side) => {
    const seconds = rows.map((row) => row[side].seconds);
    return `${number(Math.min(...seconds), 1)} to ${number(Math.max(...seconds), 1)} s`;
  };
  const shared = rows.filter((row) => row.objective === "shared");
  const kept = shared.filter(({ before, now }) => worst(now) >= worst(before)).length;
  const change = mean(rows.map(gain));
  const quality =
    `scores ${number(Math.abs(change), 2)}% ${change < 0 ? "worse" : "better"} on average, ` +
    `the worst team no worse in ${kept} of ${shared.length}`;
  return [
    [
      `Teams: ${people} people, no limit given`,
      "the same quality in 2 s",
      times("before"),
      `${times("now")}; ${quality}`,
    ],
  ];
}
