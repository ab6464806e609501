import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fontLicence } from "./fonts.js";

const read = (path) => readFileSync(path, "utf8");
const bundled = [
  "idb-keyval",
  "@e965/xlsx",
  "htmlparser2",
  "entities",
  "write-excel-file",
  "fflate",
  "acorn",
  "quickjs-emscripten-core",
  "@jitl/quickjs-ffi-types",
  "@jitl/quickjs-wasmfile-release-sync",
  ...["autocomplete", "commands", "lang-javascript", "language", "state", "streamparser", "view"].map(
    (name) => `@codemirror/${name}`,
  ),
  ...["common", "highlight", "javascript", "lr"].map((name) => `@lezer/${name}`),
  "@marijn/find-cluster-break",
  "crelt",
  "style-mod",
  "w3c-keyname",
];

function npmLicence(name) {
  const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
  return read(`node_modules/${name}/${file}`);
}

function debianLicence(name, otherwise) {
  const path = `/usr/share/doc/${name}/copyright`;
  return existsSync(path) ? read(path) : otherwise;
}

/** The licences of everything that the site ships. */
export function licences() {
  const texts = {
    Callboard: read("LICENSE"),
    "Dear ImGui": read("build/wasm/imgui-licence.txt"),
    pugixml: read("build/wasm/pugixml-licence.txt"),
    Inter: fontLicence(),
    "JSON for Modern C++": debianLicence("nlohmann-json3-dev", "MIT. Copyright Niels Lohmann."),
    cereal: debianLicence("libcereal-dev", "BSD 3-Clause. Copyright Randolph Voorhies and Shane Grant."),
    // The package names its licences only at the top of its script.
    "xz-decompress": `MIT.\n${read("node_modules/xz-decompress/dist/package/xz-decompress.js").split("*/")[0]}*/`,
    ...Object.fromEntries(bundled.map((name) => [name, npmLicence(name)])),
  };
  return Object.entries(texts)
    .map(([name, text]) => `== ${name} ==\n\n${text}`)
    .join("\n\n");
}
