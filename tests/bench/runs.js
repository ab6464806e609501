import { callboard, scratch } from "../cli/run.js";

/** Writes a generated instance, and returns its path. `options` are flags without their dashes. */
export function generated(family, options) {
  const path = scratch(`${family}-${Object.values(options).join("-")}.dat`);
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  const { status, stderr } = callboard("generate", family, ...flags, "-o", path);
  if (status !== 0) throw new Error(stderr);
  return path;
}

/** The rows of `callboard compare`, as objects. */
export function compare(files, algorithms, ...flags) {
  const { status, stdout, stderr } = callboard(
    "compare",
    ...files,
    "--algorithms",
    algorithms.join(","),
    ...flags,
  );
  if (status !== 0) throw new Error(stderr);
  const [header, ...rows] = stdout
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  return rows.map((cells) =>
    Object.fromEntries(
      header.map((name, at) => [name, Number.isNaN(Number(cells[at])) ? cells[at] : Number(cells[at])]),
    ),
  );
}

export const runsOf = (runs, algorithm) => runs.filter((run) => run.algorithm === algorithm);
