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
  const kept = mother.slice(from, to);
  const taken = new Uint8Array(size);
  for (const s of kept) taken[s] = 1;
  const child = father.filter((s) => !taken[s]);
  child.splice(from, 0, ...kept);
  return child;
}
