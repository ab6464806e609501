// Move one scene. Keep the result if it is no worse.
// Scenes are numbered from 0 to problem.size - 1.
function* search(problem) {
  let order = problem.randomOrder();
  let cost = problem.evaluate(order);
  yield { order, say: "A random start." };

  while (true) {
    const next = order.slice();
    const from = problem.randomInt(problem.size);
    const to = problem.randomInt(problem.size);
    const [scene] = next.splice(from, 1);
    next.splice(to, 0, scene);

    const price = problem.evaluate(next);
    if (price <= cost && from !== to) {
      [order, cost] = [next, price];
      const name = problem.names[scene];
      yield { order, say: `Moved scene ${name}.` };
    }
  }
}
