// Assembles build/site from the WASM module, the glue, the fonts and the assets.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { subsetFont } from "./fonts.js";
import { licences } from "./licences.js";
import { singleFile } from "./single-file.js";

const leastVersions = JSON.parse(readFileSync("web/least-versions.json", "utf8"));
const site = "build/site";

/** esbuild rewrites or refuses any syntax that these lack. */
const leastBrowsers = Object.entries(leastVersions).map(([name, version]) => name + version);

async function bundle(entry, { define = {}, target = leastBrowsers } = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target,
    // Emscripten's module reads import.meta, which a classic script lacks. See web/wasm.ts.
    define: { ...define, "import.meta.url": '""' },
    alias: {
      "callboard:wasm": "./build/wasm/callboard_web.js",
      // The package's index would bring its DOM tools and a second table of entities along.
      htmlparser2: "./node_modules/htmlparser2/dist/esm/Parser.js",
    },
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

/** A quarter smaller than gzip makes it, and no server has to do anything. The page unpacks it. */
function packed(path) {
  const options = ["--stdout", "--check=crc32", "--threads=1", "--lzma2=preset=6,lc=4,pb=0,dict=4MiB"];
  return execFileSync("xz", [...options, path], { maxBuffer: 1 << 26 });
}

function readAssets(folder = "") {
  return readdirSync(`assets/${folder}`).flatMap((name) => {
    const path = folder + name;
    if (statSync(`assets/${path}`).isDirectory()) return readAssets(`${path}/`);
    const contents = readFileSync(`assets/${path}`, "utf8");
    return [[path, path.endsWith(".json") ? JSON.stringify(JSON.parse(contents)) : contents]];
  });
}

const binaries = {
  "callboard.wasm.xz": packed("build/wasm/callboard_web.wasm"),
  "regular.otf": subsetFont("Inter-Regular.otf"),
  "bold.otf": subsetFont("Inter-SemiBold.otf"),
  "workbook.js": await bundle("web/workbook-worker.ts"),
  "editor.js": await bundle("web/scripting/editor.ts"),
  "script-worker.js": await bundle("web/scripting/worker.ts"),
  "quickjs.wasm": readFileSync(
    "node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm",
  ),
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
const scripts = {
  "old-browser.js": await bundle("web/old-browser.ts", { target: "es5" }),
  "app.js": await bundle("web/main.ts", { define: { BUILD: JSON.stringify(BUILD) } }),
};
const style = await bundle("web/style.css");
const page = readFileSync("index.html", "utf8");
writeFileSync(
  `${site}/index.html`,
  Object.entries({ ...scripts, "style.css": style }).reduce(
    (html, [name, contents]) => html.replace(`"${name}"`, `"${publish(name, contents)}"`),
    page,
  ),
);
writeFileSync(`${site}/licences.txt`, licences());
writeFileSync(
  `${site}/callboard.html`,
  `${singleFile(page, scripts, style, binaries)}<!--\n${licences().replaceAll("--", "- -")}\n-->\n`,
);
