// Checks that the folders of core/ include each other one way only, and that one place prices a plan under rules.
// Usage: node scripts/layers.js [ROOT]
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** A folder may include itself and those of earlier rows. docs/architecture.md draws this. */
const layers = [
  ["support"],
  ["model"],
  ["parse"],
  ["search"],
  ["order"],
  ["rules", "uncertainty", "sequencing", "grouping"],
  ["analysis"],
  ["solve", "project"],
  ["io", "exercises"],
  ["session", "api"],
];
const root = process.argv[2] ?? ".";
const levelOf = (folder) => layers.findIndex((layer) => layer.includes(folder));

function sourcesIn(folder) {
  return readdirSync(join(root, folder)).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (statSync(join(root, path)).isDirectory()) return sourcesIn(path);
    return /\.[ch]pp$/.test(name) ? [path] : [];
  });
}

function includeFault(path, included) {
  const own = path.split("/")[1];
  if (included === "callboard.hpp") return own === "api" ? "" : "only core/api may include callboard.hpp";
  const [top, other, ...rest] = included.split("/");
  if (top !== "core" || rest.includes("..") || !existsSync(join(root, included)))
    return `${included} is not a path in core/`;
  return other === own || levelOf(other) < levelOf(own) ? "" : `core/${own} may not include core/${other}`;
}

function lineFault(path, line) {
  const included = line.match(/^\s*#\s*include\s*"(.*)"/) ?? line.match(/^\s*#\s*include\s*<(core\/.*)>/);
  if (included) return includeFault(path, included[1]);
  const asksPricing = /^core\/rules\/(?!pricing\.)|^core\/solve\/rule_search\./.test(path);
  const readsPrice = /[.>](cast_rate|rate|hold_cost)\(|book_?\.(move|day)_cost/.test(line);
  return asksPricing && readsPrice ? "only core/rules/pricing.hpp may read rates and prices" : "";
}

const faults = sourcesIn("core").flatMap((path) => {
  if (levelOf(path.split("/")[1]) < 0) return [`${path}: its folder is in no layer`];
  const lines = readFileSync(join(root, path), "utf8").split("\n");
  return lines.flatMap((line, index) => {
    const fault = lineFault(path, line);
    return fault ? [`${path}:${index + 1}: ${fault}`] : [];
  });
});
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
