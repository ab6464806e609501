import { expect } from "@playwright/test";
import { test } from "./app.js";

test("switch on overruns, compare the plans, stretch a scenario, and search for the least CVaR", async ({
  app,
}) => {
  await app.choose("Examples", "Orchestra rehearsal");
  await app.click("Plan");
  await app.click("Overruns");
  await app.click("Durations may overrun");
  await app.type("Variance", "-1");
  expect((await app.state()).error).toMatch(/Variance must be a number from 0/);
  await app.press("Escape");
  await app.type("Mean overrun", "10");
  await app.type("Variance", "150");
  const { overruns } = (await app.until({ plan: { overruns: { complete: true } } })).plan;
  expect(overruns.wait_and_see.mean).toBeLessThan(overruns.expected.mean);
  expect(overruns.cvar.cvar).toBeLessThan(overruns.fixed.cvar);

  await app.click("Least CVaR");
  await app.click("Scenario", { x: 0.995 });
  expect((await app.state()).plan.overruns.scenario_cost).toBeGreaterThan(overruns.cvar.percentile_90);
  await app.click("Use this plan");
  await app.until({ order: overruns.cvar.order });

  await app.click("Learn");
  await app.choose("Algorithm", /\(liu-ga\)/);
  await app.choose("Objective", "cvar");
  await app.press("End");
  const { learn } = await app.until({ learn: { ended: true, objective: "cvar" } });
  expect(learn.best.cost).toBeGreaterThan(overruns.expected.mean);
});
