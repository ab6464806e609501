import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const binary = join(root, "build/native/callboard");
export const example = join(root, "tests/data/ranjbar-example.dat");

/** Runs the command and returns its `status`, `stdout` and `stderr`. */
export function callboard(...args) {
  return spawnSync(binary, args.map(String), { encoding: "utf8", maxBuffer: 1 << 28 });
}

/** Runs the command with --json and returns what it printed. */
export function json(...args) {
  const { status, stdout, stderr } = callboard(...args, "--json");
  if (status !== 0) throw new Error(`exit ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

let folder;

/** The path of a scratch file, which is written if `contents` are given. */
export function scratch(name, contents) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), "callboard-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
  }
  const path = join(folder, name);
  if (contents !== undefined) writeFileSync(path, contents);
  return path;
}
