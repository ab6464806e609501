import { expect } from "@playwright/test";
import { Checkpoints } from "../../web/checkpoints.ts";
import { MemoryImages, pageBytes } from "../../web/memory-images.ts";
import { test } from "./app.js";

const idle = { busy: false, mode: "paused" };

/** What the run shows once it has come to rest, apart from its clock readings. */
async function moment(app) {
  const { step, line, sentence, shown, current, best, diversity } = (await app.until({ learn: idle })).learn;
  return { step, line, sentence, shown, current, diversity, cost: best.cost, evaluations: best.evaluations };
}

/** Opens a link to `step`, which replays the run from its seed. */
async function replay(app, view, step) {
  const show = { example: "feature", view: { ...view, step } };
  const lesson = {
    format: "callboard",
    version: 1,
    kind: "lesson",
    title: "Replay",
    pages: [{ text: "Here.", show }],
  };
  await app.load(JSON.stringify(lesson), "lesson.json");
}

for (const algorithm of ["annealing", "sgaa"]) {
  test(`stepping back from a flat-out ${algorithm} shows what a replay from the seed shows`, async ({
    app,
  }) => {
    const view = { algorithm, seed: 4, ...(algorithm === "sgaa" && { parameters: { population: 200 } }) };
    await replay(app, view, 1);
    await app.press("End");
    await app.page.waitForTimeout(700);
    if ((await app.state()).learn.mode !== "paused") await app.press("Space");
    // If the run ended just before that key, the key has begun it again.
    if ((await app.state()).learn.mode === "playing") await app.press("End");
    const seen = [await moment(app)];
    for (const keys of [
      ["m", "ArrowLeft"],
      ["ArrowLeft"],
      ["i", "ArrowLeft"],
      ["b", "ArrowLeft"],
      ["PageUp"],
    ]) {
      await app.press(...keys);
      seen.push(await moment(app));
      expect(seen.at(-1).step).toBeLessThan(seen.at(-2).step);
    }
    await app.press("m", "ArrowRight");
    seen.push(await moment(app));
    for (const expected of seen.slice(2)) {
      await replay(app, view, expected.step);
      await app.until({ learn: { step: expected.step } });
      expect(await moment(app)).toEqual(expected);
    }
  });
}

test("a far jump shows progress, and no step on the way", async ({ app }) => {
  await replay(app, { algorithm: "annealing" }, 1e10);
  const share = async () => (await app.state()).learn.replayed ?? 0;
  await expect.poll(share).toBeGreaterThan(0);
  await expect.poll(share).toBeGreaterThan(await share());
  expect((await app.state()).learn).toMatchObject({ step: 0, busy: true, sentence: "" });
  await app.press("Home");
  expect((await app.until({ learn: idle })).learn.step).toBe(0);
});

test("checkpoints keep within their memory, and stay near the present and each improvement", () => {
  const memory = new Int32Array((64 * pageBytes) / 4);
  const stack = new Uint8Array(memory.buffer, 100, 4 * pageBytes);
  const images = new MemoryImages(() => ({ stack, top: memory.byteLength }));
  const checkpoints = new Checkpoints([images]);
  const improving = [3, 40, 41, 300, 900];
  const slices = 1500;
  for (let slice = 0; slice < slices; slice++) {
    memory.fill(slice, memory.length - (16 * pageBytes) / 4);
    const improvements = improving.filter((at) => at < slice).length;
    checkpoints.offer({
      steps: 1000 * slice,
      iterations: slice,
      improvements,
      seconds: slice / 40,
      shares: 0,
    });
  }
  expect(images.bytes).toBeLessThanOrEqual(96 << 20);
  const behind = (slice) => {
    checkpoints.putBack(checkpoints.before(1000 * slice + 500));
    return slice - memory.at(-1);
  };
  for (const slice of [...improving, ...Array.from({ length: 20 }, (_, age) => slices - 1 - age)])
    expect(behind(slice), `slice ${slice}`).toBe(0);
  expect(Math.max(...Array.from({ length: 150 }, (_, index) => behind(10 * index)))).toBeLessThan(40);
  checkpoints.clear();
  expect(images.bytes).toBe(0);
});
