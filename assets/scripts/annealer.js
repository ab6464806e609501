// Accept a worse order too, ever less often.
const HEAT = 0.02; // a share of the first cost
const COOLING = 0.9997; // for each evaluation

function* search(problem) {
  let order = problem.randomOrder();
  let cost = problem.evaluate(order);
  let heat = HEAT * cost;
  yield { order, say: "A random start." };

  while (true) {
    const next = neighbour(order, problem);
    const rise = problem.evaluate(next) - cost;
    const chance = Math.exp(-rise / heat);
    if (rise <= 0) {
      [order, cost] = [next, cost + rise];
      yield { order, say: "No worse: accepted." };
    } else if (problem.random() < chance) {
      [order, cost] = [next, cost + rise];
      const odds = chance.toPrecision(2);
      yield { order, say: `Uphill, chance ${odds}.` };
    }
    heat *= COOLING;
  }
}

// Moves a block of scenes, and may reverse it.
function neighbour(order, { size, randomInt }) {
  const next = order.slice();
  const length = 1 + randomInt(1 + randomInt(size - 1));
  const from = randomInt(size - length + 1);
  const block = next.splice(from, length);
  if (randomInt(2)) block.reverse();
  next.splice(randomInt(next.length + 1), 0, ...block);
  return next;
}
