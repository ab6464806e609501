import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.CALLBOARD_FONTS ?? "/usr/share/fonts/opentype/inter";

// Latin, Greek, Cyrillic and our symbols. The app draws anything else with the system's fonts.
const unicodes =
  "20-7E,A0-17F,218-21B,384-3CE,400-45F,490-491,2013-2026,20AC,2190-2194,2212,2264-2265,2713,FFFD";

/** The font cut down to those characters, without the layout tables that ImGui does not read. */
export function subsetFont(name) {
  const source = join(folder, name);
  const subset = `build/fonts/${Buffer.from(unicodes).reduce((sum, byte) => (sum * 31 + byte) % 1e9, 0)}-${name}`;
  if (!existsSync(subset)) {
    if (!existsSync(source))
      throw new Error(`${source} is missing: install Inter, and name its folder in CALLBOARD_FONTS`);
    mkdirSync("build/fonts", { recursive: true });
    const options = [
      "--layout-features=",
      "--no-hinting",
      "--desubroutinize",
      "--drop-tables+=GSUB,GPOS,GDEF",
    ];
    execFileSync("pyftsubset", [source, `--unicodes=${unicodes}`, ...options, `--output-file=${subset}`]);
  }
  return readFileSync(subset);
}

export function fontLicence() {
  const file = [join(folder, "LICENSE.txt"), "/usr/share/doc/fonts-inter/copyright"].find(existsSync);
  if (!file) throw new Error(`put Inter's LICENSE.txt in ${folder}: the site must ship it`);
  return readFileSync(file, "utf8");
}
