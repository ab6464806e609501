// A made-up play to rehearse: a few leads, groups who share scenes, and the conflicts that amateurs have.

/** Park and Miller's generator, as a function from a count to a whole number below it. */
export function drawing(seed) {
  let state = 1 + ((seed * 7919) % 2147483646);
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

/** Mondays, Tuesdays and Thursdays from 8 March 2027. */
function evenings(count) {
  return Array.from({ length: count }, (_, index) => {
    const day = 8 + 7 * Math.floor(index / 3) + [0, 1, 3][index % 3];
    const date = new Date(Date.UTC(2027, 2, day)).toISOString().slice(0, 10);
    return { date, start: "19:00", end: "22:00" };
  });
}

export function rehearsalPeriod(seed, { scenes = 40, people = 30, days = 18 } = {}) {
  const draw = drawing(seed);
  const calendar = evenings(days);
  const weekly = ["Tuesdays after 20:30", "Thu until 20:00", "Mon from 21:00"];
  const actors = Array.from({ length: people }, (_, index) => {
    const unavailable = new Set(Array.from({ length: draw(3) }, () => calendar[draw(days)].date));
    if (draw(4) === 0) unavailable.add(weekly[draw(weekly.length)]);
    return { name: `Player ${index + 1}`, rate: 1, unavailable: [...unavailable] };
  });
  const cast = () => {
    const group = draw(people);
    const member = () => (draw(3) === 0 ? draw(5) : (group + draw(8)) % people);
    return [...new Set(Array.from({ length: 2 + draw(7) }, member))].map((index) => actors[index].name);
  };
  return {
    format: "callboard",
    version: 2,
    kind: "schedule",
    title: `Rehearsal period ${seed}`,
    time_unit: "minute",
    calendar,
    break: { length: 15, after: 90 },
    call_cost: 60,
    repeat_gap: 3,
    actors,
    scenes: Array.from({ length: scenes }, (_, index) => ({
      name: `Scene ${index + 1}`,
      duration: 15 + 5 * draw(7),
      cast: cast(),
      repeat: 2,
    })),
  };
}
