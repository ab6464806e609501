import createUi from "callboard:ui";
import { createApi } from "./api";
import { loadPreferences } from "./autosave";
import { loadBinary } from "./binaries";
import { element, messageOf, showFatal } from "./dom";
import { listenToFiles } from "./files";
import { Host } from "./host";
import { listenToKeyboard } from "./keyboard";
import { listenToPointer } from "./pointer";
import { instantiate } from "./wasm";
import { cacheStateQueries, surviveContextLoss } from "./webgl";

const compile = async (name: string) => WebAssembly.compile(await loadBinary(name));

function preferences(): string {
  return JSON.stringify({
    dark: matchMedia("(prefers-color-scheme: dark)").matches,
    ...loadPreferences(),
    reducedMotion: matchMedia("(prefers-reduced-motion: reduce)").matches,
  });
}

async function start(): Promise<Host> {
  const engine = compile("engine.wasm");
  const [uiCode, regular, bold] = await Promise.all([
    compile("ui.wasm"),
    loadBinary("regular.otf"),
    loadBinary("bold.otf"),
  ]);
  const host = new Host(engine, { "regular.otf": regular, "bold.otf": bold });
  host.ui = await instantiate(uiCode, (options) => createUi({ ...options, canvas: host.canvas, host }));
  if (!host.ui.openWindow()) throw new Error("it needs WebGL, which this browser lacks or has switched off");
  cacheStateQueries(host.canvas);
  host.shell = new host.ui.Shell(preferences());
  for (const saved of await host.saves.load()) {
    const error = host.shell.restore(saved);
    if (error) host.shell.notify(`The autosave could not be opened: ${error}`, true);
  }
  listenToPointer(host);
  listenToKeyboard(host);
  listenToFiles(host);
  surviveContextLoss(host);
  element("splash").hidden = true;
  host.frames.start();
  return host;
}

const callboard = createApi(start());
callboard.ready.catch((error) => showFatal(`Callboard could not start: ${messageOf(error)}.`));
Object.assign(window, { callboard });
