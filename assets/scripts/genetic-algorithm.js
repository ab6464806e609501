// Tournaments, order crossover, and an elite of one.
const SIZE = 30;
const MUTATION = 0.6;

function* search(problem) {
  const { size, randomInt } = problem;
  const born = (order) =>
    ({ order, cost: problem.evaluate(order) });
  let population = [];
  while (population.length < SIZE)
    population.push(born(problem.randomOrder()));

  while (true) {
    population.sort((a, b) => a.cost - b.cost);
    yield { population };

    // Of two, the one ranked higher is a parent.
    const parent = () => population[
      Math.min(randomInt(SIZE), randomInt(SIZE))].order;
    const children = [population[0]];
    while (children.length < SIZE) {
      const child = cross(parent(), parent(), problem);
      if (problem.random() < MUTATION) {
        const [s] = child.splice(randomInt(size), 1);
        child.splice(randomInt(size), 0, s);
      }
      children.push(born(child));
    }
    population = children;
  }
}

// The mother's stretch, amid the father's others.
function cross(mother, father, { size, randomInt }) {
  const from = randomInt(size);
  const to = from + 1 + randomInt(size - from);
  const child = mother.slice();
  const taken = new Uint8Array(size);
  for (let i = from; i < to; i++) taken[child[i]] = 1;
  let place = 0;
  for (const s of father) {
    if (place === from) place = to;
    if (!taken[s]) child[place++] = s;
  }
  return child;
}
