import { expect } from "@playwright/test";
import { madeUpShoot } from "../bench/made-up-shoot.js";
import { rehearsalPeriod } from "../bench/rehearsal-period.js";
import { test } from "./app.js";

/** A film with moves and no days, too large to prove. */
function filmWithoutDays() {
  const { day_length, day_cost, move_time, locations, actors, ...film } = madeUpShoot(1, 90);
  return { ...film, actors: actors.map(({ name, rate }) => ({ name, rate })) };
}

const schedules = {
  "a rehearsal period": rehearsalPeriod(1, { scenes: 12, people: 12, days: 8 }),
  "a shoot": madeUpShoot(2, 70),
  "an order under rules": filmWithoutDays(),
};

for (const [kind, schedule] of Object.entries(schedules)) {
  test(`Optimise ends by itself on ${kind}, and Search longer goes on from its plan`, async ({ app }) => {
    await app.load(JSON.stringify(schedule), "schedule.json");
    await app.click("Plan");
    await expect(app.control("Search longer")).toHaveCount(0);
    await app.click("Optimise");
    await expect(app.control("Search longer")).toHaveCount(1, { timeout: 60_000 });
    const first = (await app.until({ plan: { busy: false, valid: true, optimal: false } })).plan;
    const bound = first.answer.match(/can cost less than \D*([\d,]+)/)?.[1].replaceAll(",", "");
    if (bound) expect(Number(bound)).toBeGreaterThanOrEqual(0.85 * first.cost);
    const saving = first.answer.match(/At most (\d+)% more/)?.[1];
    if (saving) expect(Number(saving)).toBeLessThanOrEqual(15);

    await app.click("Search longer");
    await app.until({ plan: { busy: true, valid: true } });
    expect((await app.screen()).text).toMatch(/\d+ s left/);
    await app.click("Stop");
    const second = (await app.until({ plan: { busy: false, valid: true } })).plan;
    expect(second.cost).toBeLessThanOrEqual(first.cost);
  });
}
