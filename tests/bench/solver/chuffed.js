// MiniZinc's Chuffed, compiled to WASM, in a page of the browser that runs the app.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import sirv from "sirv";

const model = readFileSync(new URL("talent.mzn", import.meta.url), "utf8");

function readDat(path) {
  const numbers = readFileSync(path, "utf8")
    .trimStart()
    .replace(/^[^\n]*\n/, "")
    .trim()
    .split(/\s+/)
    .map(Number);
  const [scenes, actors] = numbers.splice(0, 2);
  const rows = Array.from({ length: actors }, () => numbers.splice(0, scenes + 1));
  const rate = rows.map((row) => row.pop());
  return { scenes, actors, plays: rows, rate, duration: numbers };
}

/** The clock starts with the first statistics, which say that the model is compiled. */
async function solveInPage({ model, data, seconds }) {
  const { Model, init } = await import("/minizinc.mjs");
  await init();
  const problem = new Model();
  problem.addString(model);
  problem.addJson(data);
  const solving = problem.solve({
    options: { solver: "chuffed", "free-search": true, "all-solutions": true, statistics: true },
  });
  const result = { optimal: false };
  solving.on("solution", ({ output }) => Object.assign(result, output.json));
  solving.on("status", ({ status }) => Object.assign(result, { optimal: status === "OPTIMAL_SOLUTION" }));
  await new Promise((resolve, reject) => {
    solving.on("error", ({ message }) => reject(new Error(message)));
    solving.on("exit", resolve);
    solving.on("statistics", () => setTimeout(resolve, 1000 * seconds));
  });
  if (solving.isRunning()) solving.cancel();
  return result;
}

/** The `hold_cost` and `optimal` that Chuffed reaches on each .dat file in `seconds`. */
export async function chuffed(browser, paths, seconds) {
  const files = sirv(dirname(createRequire(import.meta.url).resolve("minizinc/minizinc.wasm")));
  const server = createServer((request, response) =>
    files(request, response, () => response.writeHead(200, { "content-type": "text/html" }).end()),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const page = await browser.newPage();
  try {
    const results = [];
    for (const path of paths) {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      results.push(await page.evaluate(solveInPage, { model, data: readDat(path), seconds }));
    }
    return results;
  } finally {
    await page.close();
    server.close();
    server.closeAllConnections();
  }
}
