// Runs the benchmarks in ./suites. Each exports a `summary` and an async `run` that prints Markdown.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

const folder = new URL("suites/", import.meta.url);
const available = readdirSync(folder).map((file) => file.replace(/\.js$/, ""));
const load = (name) => import(new URL(`${name}.js`, folder));
const wanted = process.argv.slice(2);

if (wanted.every((name) => available.includes(name))) {
  console.log(`${cpus()[0].model}, ${cpus().length} cores`);
  for (const name of wanted.length > 0 ? wanted : available) {
    const suite = await load(name);
    console.log(`\n# ${name}: ${suite.summary}`);
    await suite.run();
  }
} else {
  for (const name of available) console.log(`${name.padEnd(12)} ${(await load(name)).summary}`);
  process.exitCode = wanted[0] === "list" ? 0 : 2;
}
