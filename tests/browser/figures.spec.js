import { expect } from "@playwright/test";
import { test } from "./app.js";
import { drawing, figure, table } from "./figure-files.js";

const idle = { busy: false, mode: "paused" };

test("a figure from Learn has its title, axes and settings, and its data are the run's", async ({ app }) => {
  await app.press("t");
  const best = await app.solve({
    algorithm: "annealing",
    seed: 5,
    maxEvaluations: 4000,
    parameters: { cooling: 0.9 },
  });
  await app.choose("Export", "Figures…");

  const svg = await drawing(app, "Convergence");
  expect(svg.texts).toEqual(
    expect.arrayContaining(["Convergence", "hold cost", "evaluations (logarithmic)", "best"]),
  );
  expect(svg.texts).not.toContain("linear");
  expect(svg.texts.join(" ")).toContain(svg.caption);
  for (const setting of ["18 scenes", "(annealing)", "cooling=0.9", "walk=1", "Seed 5", "budget 4,000"])
    expect(svg.caption).toContain(setting);
  // Dark type for white paper, although the screen is dark.
  expect(svg.inks).toContain("#17202b");

  const png = await figure(app, "Convergence", "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 3 * svg.width]);
  expect(png.length).toBeGreaterThan(40_000);

  const [headings, ...rows] = await table(app, "Convergence");
  expect(headings).toEqual(["series", "evaluations", "hold cost"]);
  expect(rows.findLast(([series]) => series === "best")).toEqual(["best", "4000", String(best.cost)]);
  const spans = await table(app, "Who works and who waits");
  const column = spans[0].indexOf("hold cost");
  expect(spans.slice(1).reduce((sum, row) => sum + Number(row[column]), 0)).toBe(best.cost);
});

test("hostile names stay text, and a figure grows to hold every row", async ({ app }) => {
  const hostile = ["<script>x</script>", "A & ]]> {}", "=SUM(1)", "山田"];
  const names = [...hostile, ...Array.from({ length: 70 }, (_, index) => `Actor ${index}`)];
  const project = {
    format: "callboard",
    version: 1,
    kind: "schedule",
    title: "</title><b>&",
    actors: names.map((name) => ({ name })),
    scenes: [0, 1, 2].map((scene) => ({
      name: `S${scene}`,
      cast: names.filter((_, actor) => actor % 3 !== scene),
    })),
  };
  await app.load(JSON.stringify(project), "hostile.json");
  await app.click("Plan");
  await app.choose("Export", "Figures…");
  const svg = await drawing(app, "Who works");
  expect(svg.texts).toEqual(expect.arrayContaining([...names, `Who works and who waits: ${project.title}`]));
  expect(svg.texts.join()).not.toContain("Drag");
  expect((await table(app, "Who works"))[3][0]).toBe("'=SUM(1)");
});

test("teams, timetables and overruns have figures too", async ({ app }) => {
  await app.click("Teams");
  await app.click("Algorithm");
  await app.choose("Algorithm", /\(es\)/, { index: 1 });
  await app.press("i", "ArrowRight", "ArrowRight");
  const { teams } = await app.until({ teams: { run: { ...idle, step: 7 } } });
  await app.choose("Export", "Figures…");
  expect(await table(app, "Parent and children")).toHaveLength(7);
  expect(await table(app, "Who is free when")).toHaveLength(teams.people + 1);
  const convergence = await drawing(app, "Convergence");
  expect(convergence.texts).toContain("current");
  expect(convergence.caption).toContain("children=5");
  await app.press("Escape");

  await app.choose("Examples", "Play");
  await app.choose("Export", "Figures…");
  expect((await drawing(app, "Timetable")).texts).toContain("20:00");
  await app.press("Escape");

  await app.choose("Examples", "Orchestra rehearsal");
  await app.click("Plan");
  await app.click("Overruns");
  if (!(await app.control("Durations may overrun").isChecked())) await app.click("Durations may overrun");
  await app.control("Use this plan").waitFor();
  await app.choose("Export", "Figures…");
  expect((await drawing(app, "What a day may cost")).caption).toContain("CVaR is the mean of the worst");
  expect((await table(app, "Three plans")).slice(1, 4).every((row) => Number(row[1]) > 0)).toBe(true);
});

test("branch and bound ends on its proof, with its tree and its node count", async ({ app }) => {
  await app.choose("Examples", "Orchestra rehearsal");
  const { nodes } = await app.solve({ algorithm: "exact" });
  await app.until({ learn: { ...idle, line: "end" } });
  await app.choose("Export", "Figures…");
  expect((await drawing(app, "Branch and bound")).texts).toContain(`${nodes.toLocaleString("en")} nodes`);
  const fates = (await table(app, "Branch and bound")).slice(1).map((row) => row[3]);
  expect(fates).toContain("searched");
  expect(fates.filter((fate) => !/^(searched|cut)/.test(fate))).toEqual([]);
});
