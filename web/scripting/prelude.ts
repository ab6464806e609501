/** As `Turn::Kind` in core/sequencing/scripted/scripted.hpp. */
export const turns = { breathed: 0, yielded: 1, yieldedPopulation: 2, returned: 3, threw: 4, broke: 5 };

/** What the prelude may call outside QuickJS. The first two are the `Referee`'s; orders go as 64-bit floats. */
export interface Outside {
  price(order: ArrayBuffer): number;
  show(say: string, orders: ArrayBuffer, hasOrder: number): number;
  log(text: string): void;
}

/**
 * Runs inside QuickJS, ahead of the script, and so must refer to nothing outside itself. A script can tamper
 * with all of it, and harms only its own run by that.
 */
export function prelude(outside: Outside, kinds: typeof turns, hooksName: string) {
  const fuelForOneTurn = 1000;
  const fuelForAnEvaluation = 64;
  const largestPopulation = 2000;
  const over = new Error("The run is over.");
  const hooks = {
    line: 0,
    /** Rounds of the generator's loops that are left until it must breathe. */
    fuel: 0,
    at(line: number, value: unknown) {
      hooks.line = line;
      return value;
    },
    breathe: (line: number) => hooks.at(line, hooks),
  };
  let problem = { size: 0 };
  let generator: Generator;

  /** Doty-Humphrey's sfc32. */
  function seeded(low: number, high: number): () => number {
    let [a, b, c, count] = [0, low | 0, high | 0, 1];
    const random = () => {
      const result = (a + b + count++) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + result) | 0;
      return (result >>> 0) / 4294967296;
    };
    for (let round = 0; round < 12; round++) random();
    return random;
  }

  function spelt(value: unknown): string {
    const structured = typeof value === "string" || (typeof value === "object" && !(value instanceof Error));
    return (structured && JSON.stringify(value)) || String(value);
  }

  const isList = (value: unknown): value is number[] => Array.isArray(value) || ArrayBuffer.isView(value);

  /** A quick look. The referee checks the numbers, but would take null for 0. */
  const mayBeOrder = (order: unknown): order is number[] =>
    isList(order) && order.length === problem.size && !(order as unknown[]).includes(null);

  function flaw(order: unknown): string {
    const { size } = problem;
    if (!isList(order)) return `it is ${spelt(order).slice(0, 40)}, and not an array`;
    if (order.length !== size) return `it has ${order.length} entries, and there are ${size} scenes`;
    const scenes = Array.from(order);
    const odd = scenes.findIndex((scene) => !(Number.isInteger(scene) && scene >= 0 && scene < size));
    if (odd >= 0)
      return `entry ${odd} is ${spelt(scenes[odd]).slice(0, 40)}, and scenes are 0 to ${size - 1}`;
    const twice = scenes.find((scene, place) => scenes.indexOf(scene) !== place);
    return `it has the number ${twice} twice, and lacks the number ${scenes.findIndex((_, scene) => !scenes.includes(scene))}`;
  }

  const noPermutation = (what: string, order: unknown) =>
    new Error(`${what} is no permutation: ${flaw(order)}`);

  function setUp(data: string, seedLow: number, seedHigh: number): void {
    const given: { size: number } = JSON.parse(data);
    const random = seeded(seedLow, seedHigh);
    const numbers = new Float64Array(given.size);
    const methods = {
      random,
      randomInt(count: number) {
        if (count >= 1) return Math.floor(random() * count);
        throw new RangeError(`randomInt needs a number of 1 or more, and got ${spelt(count)}`);
      },
      randomOrder() {
        const order: number[] = [];
        for (let scene = 0; scene < given.size; scene++) {
          const place = Math.floor(random() * (scene + 1));
          order[scene] = order[place] ?? scene;
          order[place] = scene;
        }
        return order;
      },
      evaluate(order: unknown) {
        if (!mayBeOrder(order)) throw noPermutation("The order to evaluate", order);
        numbers.set(order);
        const cost = outside.price(numbers.buffer);
        hooks.fuel -= fuelForAnEvaluation;
        if (cost < Number.POSITIVE_INFINITY) return cost;
        throw Number.isNaN(cost) ? noPermutation("The order to evaluate", order) : over;
      },
    };
    problem = { ...given, ...methods };
    Math.random = random;
  }

  /** Tells the referee what a `yield` shows, and returns the kind of turn. */
  function show(value: unknown): number {
    const step =
      typeof value === "string" ? { say: value } : isList(value) ? { order: value } : Object(value);
    const members = step.population ?? [];
    if (!Array.isArray(members) || members.length > largestPopulation)
      throw new Error(`A population must be an array of at most ${largestPopulation} orders`);
    const first = step.order === undefined ? [] : [step.order];
    const orders: unknown[] = first.concat(members.map((member) => member?.order ?? member));
    const numbers = new Float64Array(orders.length * problem.size);
    let bad = orders.findIndex(
      (order, index) => !mayBeOrder(order) || numbers.set(order, index * problem.size),
    );
    if (bad < 0) bad = outside.show(String(step.say ?? "").slice(0, 400), numbers.buffer, first.length);
    if (bad < 0) return members.length > 0 ? kinds.yieldedPopulation : kinds.yielded;
    throw noPermutation(
      bad < first.length ? "The order yielded" : `Member ${bad - first.length} of the population`,
      orders[bad],
    );
  }

  const log = (...values: unknown[]) =>
    outside.log(values.map((value) => (typeof value === "string" ? value : spelt(value))).join(" "));
  Reflect.deleteProperty(globalThis, "Date");
  Object.defineProperty(globalThis, hooksName, { value: hooks });
  Object.assign(globalThis, { console: { log, info: log, warn: log, error: log } });

  return {
    hooks,
    setUp,
    launch(search: (given: object) => Generator): void {
      generator = search(problem);
    },
    resume(): number {
      hooks.fuel = fuelForOneTurn;
      const { done, value } = generator.next();
      return done ? kinds.returned : value === hooks ? kinds.breathed : show(value);
    },
    /** Also notes the line. */
    describe(error: unknown): string {
      if (!(error instanceof Error)) return `The script threw ${spelt(error)}`.slice(0, 400);
      const [, line] = /script\.js:(\d+)/.exec(String(error.stack)) ?? [];
      // Interrupted in the generator's own loop, QuickJS names an earlier line; the last breath has the right one.
      const inOwnLoop =
        error.message === "interrupted" && String(error.stack).split("script.js").length === 2;
      if (line && !inOwnLoop) hooks.line = Number(line);
      return `${error.name === "Error" ? "" : `${error.name}: `}${error.message}`.slice(0, 400);
    },
  };
}
