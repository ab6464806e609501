// MiniZinc's Chuffed, compiled to WASM, in a page of the browser that runs the app.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import sirv from "sirv";

const model = readFileSync(new URL("talent.mzn", import.meta.url), "utf8");

function readDat(path) {
  const numbers = readFileSync(path, "utf8").replace(/^.*\n/, "").trim().split(/\s+/).map(Number);
  const [scenes, actors] = numbers.splice(0, 2);
  const rows = Array.from({ length: actors }, () => numbers.splice(0, scenes + 1));
  const rate = rows.map((row) => row.pop());
  return { scenes, actors, plays: rows, rate, duration: numbers };
}

async function solveInPage({ model, data, seconds }) {
  const { Model } = await import("/minizinc.mjs");
  const problem = new Model();
  problem.addString(model);
  problem.addJson(data);
  const options = {
    solver: "chuffed",
    "time-limit": 1000 * seconds,
    "free-search": true,
    "all-solutions": true,
  };
  const { status, solution } = await problem.solve({ options });
  return { hold_cost: solution?.output.json.hold_cost, optimal: status === "OPTIMAL_SOLUTION" };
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
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const results = [];
    for (const path of paths)
      results.push(await page.evaluate(solveInPage, { model, data: readDat(path), seconds }));
    return results;
  } finally {
    await page.close();
    server.close();
    server.closeAllConnections();
  }
}
