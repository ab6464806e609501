import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { root, scratch } from "./run.js";

const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", stdio: "pipe" });

/** Builds and runs the small consumer, outside the checkout. */
function consume(name, ...options) {
  const source = scratch(name);
  cpSync(join(root, "tests/consumer"), source, { recursive: true });
  run("cmake", "-S", source, "-B", join(source, "build"), "-G", "Ninja", ...options);
  run("cmake", "--build", join(source, "build"), "--parallel", "2");
  return run(join(source, "build/consumer"));
}

test("the CPack archive holds the command, the site and a library that find_package finds", () => {
  const folder = scratch("package");
  run("cpack", "--config", join(root, "build/native/CPackConfig.cmake"), "-B", folder);
  const archive = readdirSync(folder).find((name) => name.endsWith(".tar.gz"));
  run("tar", "-xzf", join(folder, archive), "-C", folder);
  const prefix = join(folder, archive.replace(".tar.gz", ""));
  expect(run(join(prefix, "bin/callboard"), "algorithms")).toContain("gvns");
  expect(existsSync(join(prefix, "share/callboard/site/callboard.html"))).toBe(true);
  expect(consume("from-package", `-DCMAKE_PREFIX_PATH=${prefix}`)).toBe("hold cost 10\n");
});

test("FetchContent takes the library from a git URL", () => {
  test.setTimeout(600_000);
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = scratch("repository");
  for (const part of ["CMakeLists.txt", "cmake", "core"])
    cpSync(join(root, part), join(repository, part), { recursive: true });
  const git = (...args) =>
    run("git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
  git("init", "--initial-branch=main");
  git("add", ".");
  git("commit", "--message=snapshot", "--no-gpg-sign");
  const url = `-DCALLBOARD_GIT_URL=${pathToFileURL(repository)}`;
  expect(consume("from-git", url, "-DCMAKE_UNITY_BUILD=ON")).toBe("hold cost 10\n");
});
