// Assembles build/site from the WASM module, the glue, the fonts and the assets.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { subsetFont } from "./fonts.js";
import { licences } from "./licences.js";
import { singleFile } from "./single-file.js";

const site = "build/site";

async function bundle(entry, define = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    define,
    alias: { "callboard:wasm": "./build/wasm/callboard_web.js" },
    logLevel: "error",
  });
  return outputFiles[0].text;
}

/** The hash in the name keeps a cached file of an older release from meeting newer code. */
function publish(name, contents) {
  const published = name.replace(
    ".",
    `.${createHash("sha256").update(contents).digest("hex").slice(0, 10)}.`,
  );
  writeFileSync(`${site}/${published}`, contents);
  return published;
}

function readAssets(folder = "") {
  return readdirSync(`assets/${folder}`).flatMap((name) => {
    const path = folder + name;
    if (statSync(`assets/${path}`).isDirectory()) return readAssets(`${path}/`);
    return [[path, JSON.stringify(JSON.parse(readFileSync(`assets/${path}`, "utf8")))]];
  });
}

const binaries = {
  "callboard.wasm": readFileSync("build/wasm/callboard_web.wasm"),
  "regular.otf": subsetFont("Inter-Regular.otf"),
  "bold.otf": subsetFont("Inter-SemiBold.otf"),
  "workbook.js": await bundle("web/workbook-worker.ts"),
};

rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });
const files = Object.fromEntries(
  Object.entries(binaries).map(([name, bytes]) => [name, publish(name, bytes)]),
);
const BUILD = {
  files,
  assets: Object.fromEntries(readAssets()),
  workerSource: await bundle("web/worker.ts"),
};
const script = await bundle("web/main.ts", { BUILD: JSON.stringify(BUILD) });
const style = await bundle("web/style.css");
const page = readFileSync("index.html", "utf8");
writeFileSync(
  `${site}/index.html`,
  page.replace("app.js", publish("app.js", script)).replace("style.css", publish("style.css", style)),
);
writeFileSync(`${site}/licences.txt`, licences());
writeFileSync(
  `${site}/callboard.html`,
  `${singleFile(page, script, style, binaries)}<!--\n${licences().replaceAll("--", "- -")}\n-->\n`,
);
