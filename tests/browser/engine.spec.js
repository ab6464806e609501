import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { bestKnown, publicFolder, randomFolder } from "../bench/report.js";
import { json } from "../cli/run.js";
import { test } from "./app.js";

test("every algorithm gives the native result in WASM, also after a rewind", async ({ app }) => {
  const file = join(randomFolder, "dense-24x14.dat");
  await app.load(readFileSync(file, "utf8"), "dense.dat");
  for (const { name } of json("algorithms").filter(({ problem }) => problem === "schedule")) {
    const { seconds, seconds_to_best, ...native } = json(
      ...["solve", file, "--algorithm", name, "--seed", 11, "--max-evaluations", 40000],
    );
    expect(await app.solve({ algorithm: name, seed: 11, maxEvaluations: 40000 })).toMatchObject(native);
    await app.press("Home");
    await app.until({ learn: { busy: false, step: 0 } });
    await app.press("End");
    await app.until({
      learn: { ended: true, best: { order: native.order, evaluations: native.evaluations } },
    });
  }
});

test("gvns reaches the published optima in the browser", async ({ app }) => {
  const instances = bestKnown(publicFolder);
  test.skip(instances.length === 0, "the public instances are absent");
  for (const { name, path, cost } of instances) {
    await app.load(readFileSync(path, "utf8"), name);
    expect((await app.solve({ algorithm: "gvns", maxEvaluations: 1500000 })).hold_cost, name).toBe(cost);
  }
});

test("the API refuses bad input and options, and the open instance stays", async ({ app }) => {
  await expect(app.load("cut\n3 1\n1 0", "cut.dat")).rejects.toThrow(/line 3: the file ends early/);
  await expect(app.load("big\n2001 1\n", "big.dat")).rejects.toThrow(/line 2: too many scenes/);
  await expect(app.solve({ algorithm: "simplex" })).rejects.toThrow(/unknown algorithm/);
  await expect(app.solve({ algorithm: "sga", parameters: { crossover: 2 } })).rejects.toThrow(/from 0 to 1/);
  await expect(app.solve({ timeLimit: -1 })).rejects.toThrow(/above 0/);
  await expect(app.solve({ sede: 1 })).rejects.toThrow(/unknown option/);
  expect(await app.state()).toMatchObject({ title: "The Last Ferry", scenes: 18 });
  expect((await app.solve({ maxEvaluations: 1000 })).order).toHaveLength(18);
});

test("a crashed worker is reported and restarted, with the instance intact", async ({ app, page }) => {
  await app.until({ learn: { busy: false } });
  await page.workers()[0].evaluate(() =>
    setTimeout(() => {
      throw new Error("out of memory");
    }),
  );
  await app.until({ error: expect.stringMatching(/crashed.*out of memory/), title: "The Last Ferry" });
  await app.press("End");
  await app.until({ learn: { ended: true } });
});
