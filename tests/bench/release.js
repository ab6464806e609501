// The released command, built from git history, so that a benchmark can run it beside today's.
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "../cli/consumers.js";
import { binary, root } from "../cli/run.js";

export const RELEASE = "6b23f90";
const source = join(root, `build/release-${RELEASE}`);

function releasedBinary() {
  const folder = join(source, "build/native");
  if (!existsSync(join(folder, "callboard"))) {
    mkdirSync(source, { recursive: true });
    run("git", "archive", `--output=${source}.tar`, RELEASE);
    run("tar", "-xf", `${source}.tar`, "-C", source);
    run("cmake", "-S", source, "--preset", "native", "-DCALLBOARD_BUILD_TESTS=OFF");
    run("cmake", "--build", folder, "--target", "callboard");
  }
  return join(folder, "callboard");
}

const command =
  (program) =>
  (...args) =>
    JSON.parse(run(program(), ...args.map(String), "--json"));

/** Each runs its command with --json, and returns what it printed. */
export const released = command(releasedBinary);
export const today = command(() => binary);
