import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../cli/run.js";

/** Prints a Markdown table under a heading. */
export function table(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([`\n## ${title}\n`, line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n"));
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const quantile = (values, share) =>
  [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];
/** 1, 2, ..., count. */
export const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const number = (value, places = 0) =>
  value.toLocaleString("en-GB", { minimumFractionDigits: places, maximumFractionDigits: places });

export const publicFolder = join(root, "../shared/instances/public");
export const randomFolder = join(root, "tests/data/random");

/** The rows of a folder's best-known.csv; none if the folder is absent. */
export function bestKnown(folder) {
  if (!existsSync(folder)) return [];
  const rows = readFileSync(join(folder, "best-known.csv"), "utf8").trim().split(/\r?\n/).slice(1);
  return rows.map((row) => {
    const [name, cost, proven] = row.split(",");
    return { name, path: join(folder, name), cost: Number(cost), proven: proven === "1" };
  });
}
