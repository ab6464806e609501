import { callboard, json, scratch } from "../../cli/run.js";
import { bestKnown, publicFolder, randomFolder } from "../report.js";

/** Another value of FRESH_SEED gives other fresh instances. */
export const freshSeed = Number(process.env.FRESH_SEED ?? 1001);

export const published = bestKnown(publicFolder);
export const stored = (pattern) => bestKnown(randomFolder).filter(({ name }) => pattern.test(name));

/** Solves on one thread, unless `options` say otherwise. */
export function solve({ path }, options = {}) {
  const flags = Object.entries({ threads: 1, ...options }).flatMap(([key, value]) => [`--${key}`, value]);
  return json("solve", path, ...flags);
}

export function generated(family, scenes, actors) {
  const name = `fresh ${family}-${scenes}x${actors}`;
  const path = scratch(`${family}-${scenes}x${actors}.dat`);
  const size = ["--scenes", scenes, ...(family === "chain" ? [] : ["--actors", actors])];
  const seed = freshSeed + 1000 * scenes + actors;
  const { status, stderr } = callboard("generate", family, ...size, "--seed", seed, "--output", path);
  if (status !== 0) throw new Error(stderr);
  return { name, path };
}

/** A new instance of the family and size of a stored one. */
export function twin({ name }) {
  const [, family, scenes, actors] = name.match(/^(\w+)-(\d+)x(\d+)/);
  return generated(family, Number(scenes), Number(actors));
}
