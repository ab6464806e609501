// A made-up film to shoot: a few leads, a few much-used locations, and some days on which either cannot be had.
import { drawing } from "./rehearsal-period.js";

const HOURS = [0.5, 0.75, 1, 1, 1.25, 1.5, 1.5, 2, 2, 2.5, 3, 4];

export function madeUpShoot(seed, sceneCount) {
  const draw = drawing(seed);
  /** The k-th of `count` comes up in proportion to 1 / k ^ 0.85. */
  const favouring = (count) => {
    const weights = Array.from({ length: count }, (_, index) => Math.round(1000 / (index + 1) ** 0.85));
    let left = draw(weights.reduce((sum, weight) => sum + weight));
    return weights.findIndex((weight) => {
      left -= weight;
      return left < 0;
    });
  };
  const absence = (longest) => {
    const first = 1 + draw(Math.ceil(sceneCount / 4.5));
    return { unavailable: [`${first}-${first + draw(longest)}`] };
  };
  const actors = Array.from({ length: 2 + Math.round(sceneCount / 4.2) }, (_, index) => ({
    name: `Actor ${index + 1}`,
    rate: index < 5 ? 1400 + 50 * draw(30) : 300 + 50 * draw(17),
    ...(index >= 2 && draw(5) < 2 ? absence(index < 5 ? 2 : 6) : {}),
  }));
  const locations = Array.from({ length: 2 + Math.round(sceneCount / 8) }, (_, index) => ({
    name: `Place ${index + 1}`,
    ...(index >= 3 && draw(4) === 0 ? absence(5) : {}),
  }));
  const scenes = Array.from({ length: sceneCount }, (_, index) => {
    const cast = new Set(Array.from({ length: 1 + draw(5) }, () => favouring(actors.length)));
    if (draw(4) === 0) cast.add(0);
    return {
      name: `${index + 1}`,
      duration: HOURS[draw(HOURS.length)],
      location: locations[favouring(locations.length)].name,
      cast: [...cast].map((actor) => actors[actor].name),
      ...(index > 0 && draw(20) === 0 ? { after: [`${1 + draw(index)}`] } : {}),
    };
  });
  const [day_cost, move_cost] = [
    [3000, 500],
    [5000, 1000],
    [9000, 1500],
    [20000, 4000],
  ][draw(4)];
  return {
    format: "callboard",
    version: 1,
    kind: "schedule",
    time_unit: "hour",
    day_length: 10,
    day_cost,
    move_cost,
    move_time: 1,
    locations: locations.filter(({ name }) => scenes.some((scene) => scene.location === name)),
    actors,
    scenes,
  };
}

/** The same shoot with drops after five days, a turnaround after nights outside, and two children. */
export function withHarderRules(shoot, seed) {
  const draw = drawing(seed);
  return {
    ...shoot,
    version: 2,
    turnaround: true,
    actors: shoot.actors.map((actor, index) => ({
      ...actor,
      drop_after: 5,
      ...(index === 3 || index === 7 ? { max_time: 5 } : {}),
    })),
    scenes: shoot.scenes.map((scene) => ({
      ...scene,
      setting: draw(5) < 2 ? "EXT" : "INT",
      light: draw(4) === 0 ? "night" : "day",
    })),
  };
}
