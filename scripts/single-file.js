import { createHash } from "node:crypto";

const policyHash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const safeInline = (script) => script.replaceAll("</script", "<\\/script").replaceAll("<!--", "\\x3C!--");

/** The page with everything inside it, so that it runs from disk. Its policy names the inline parts by their hashes. */
export function singleFile(page, scripts, style, binaries) {
  const data = Object.entries(binaries).map(
    ([name, bytes]) =>
      `<script type="application/octet-stream" id="${name}">${Buffer.from(bytes).toString("base64")}</script>\n`,
  );
  // The editor is made a script when it is first needed. See loadScript in web/binaries.ts.
  const hashes = [...Object.values(scripts).map(safeInline), binaries["editor.js"]].map(policyHash);
  // Replacer functions, because a replacement string would give meaning to the "$" in the code.
  return page
    .replace("script-src 'self'", `script-src ${hashes.join(" ")}`)
    .replace("style-src 'self'", `style-src ${policyHash(style)}`)
    .replace(" connect-src 'self';", "")
    .replace('<link rel="stylesheet" href="style.css">', () => `<style>${style}</style>`)
    .replace('<script src="app.js">', (tag) => data.join("") + tag)
    .replace(/<script src="(.+?)">/g, (_, name) => `<script>${safeInline(scripts[name])}`);
}
