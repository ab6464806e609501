// One-point crossover, as for strings of bits.
function* search(problem) {
  const mother = problem.randomOrder();
  const father = problem.randomOrder();
  problem.evaluate(mother);
  yield { order: mother, say: "The mother." };
  problem.evaluate(father);
  yield { order: father, say: "The father." };

  const cut = Math.floor(problem.size / 2);
  const child = [
    ...mother.slice(0, cut),
    ...father.slice(cut),
  ];
  problem.evaluate(child);
  yield { order: child, say: "Their child." };
}
