import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { findProgram } from "../browser/chromium.js";
import { build, examples, installed, run } from "./consumers.js";
import { root, scratch } from "./run.js";

/** Builds and runs the small consumer, outside the checkout. It includes headers that have since moved. */
function consume(name, ...options) {
  const source = scratch(name);
  cpSync(join(root, "tests/consumer"), source, { recursive: true });
  const folder = build(source, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", ...options);
  const commands = JSON.parse(readFileSync(join(folder, "compile_commands.json"), "utf8"));
  const { command } = commands.find(({ file }) => file === join(source, "main.cpp"));
  if (run(command.split(" ")[0], "--version").includes("Free Software Foundation"))
    expect(command).toContain("-fno-strict-aliasing");
  return run(join(folder, "consumer"));
}

test("the CPack archive holds the command, the site and a library that find_package finds", () => {
  expect(run(join(installed(), "bin/callboard"), "algorithms")).toContain("gvns");
  expect(existsSync(join(installed(), "share/callboard/site/callboard.html"))).toBe(true);
  expect(consume("from-package", `-DCMAKE_PREFIX_PATH=${installed()}`)).toBe("hold cost 10\n");
});

test("the library's examples print what the docs say", () => {
  const source = scratch("examples");
  const all = examples("docs/library.md");
  expect(all.length).toBe(readFileSync(join(root, "docs/library.md"), "utf8").split("```cpp").length - 1);
  mkdirSync(source);
  const lines = [
    "cmake_minimum_required(VERSION 3.25)",
    "project(examples CXX)",
    "find_package(callboard REQUIRED)",
  ];
  all.forEach(({ program }, index) => {
    writeFileSync(join(source, `${index}.cpp`), program);
    lines.push(
      `add_executable(example${index} ${index}.cpp)`,
      `target_link_libraries(example${index} callboard::core)`,
    );
  });
  writeFileSync(join(source, "CMakeLists.txt"), lines.join("\n"));
  const folder = build(source, `-DCMAKE_PREFIX_PATH=${installed()}`);
  expect(all.map((_, index) => run(join(folder, `example${index}`)))).toEqual(
    all.map(({ output }) => output),
  );
});

test("FetchContent takes the library from a git URL, and builds it a file at a time", () => {
  test.setTimeout(900_000);
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = scratch("repository");
  for (const part of ["CMakeLists.txt", "cmake", "core", "include"])
    cpSync(join(root, part), join(repository, part), { recursive: true });
  const git = (...args) =>
    run("git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
  git("init", "--initial-branch=main");
  git("add", ".");
  git("commit", "--message=snapshot", "--no-gpg-sign");
  // Reading the standard headers anew for each file would take most of ten minutes.
  const standard =
    "algorithm array cmath functional map memory optional set span string unordered_map variant vector".split(
      " ",
    );
  const hook = scratch(
    "precompile.cmake",
    ["callboard_core", "callboard_scripts"]
      .map(
        (target) =>
          `cmake_language(DEFER CALL target_precompile_headers ${target} PRIVATE <${standard.join("> <")}>)\n`,
      )
      .join(""),
  );
  // Clang gains far more from that than GCC, which builds everything else.
  const clang = findProgram("clang++", "clang++-14");
  const options = [
    `-DCALLBOARD_GIT_URL=${pathToFileURL(repository)}`,
    `-DCMAKE_PROJECT_consumer_INCLUDE=${hook}`,
  ];
  if (clang) options.push(`-DCMAKE_CXX_COMPILER=${clang}`);
  expect(consume("from-git", ...options)).toBe("hold cost 10\n");
});
