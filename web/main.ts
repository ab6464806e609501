import { createApi } from "./api";
import { loadBinary, loadPacked } from "./binaries";
import { browserComplaint } from "./browser-support";
import { element, messageOf, showFatal } from "./dom";
import { listenToFiles } from "./files";
import { Host } from "./host";
import { listenToKeyboard } from "./keyboard";
import { readLink } from "./links";
import { listenToPointer } from "./pointer";
import { loadPreferences } from "./preferences";
import { instantiate } from "./wasm";
import { cacheStateQueries, surviveContextLoss } from "./webgl";

async function followLink({ shell }: Host): Promise<void> {
  if (location.hash.length < 2) return;
  const error = await readLink(location.hash.slice(1)).then((json) => shell.openLink(json), messageOf);
  if (error) shell.notify(`This link cannot be opened: ${error}.`, true);
}

/** Saves up to the last keystroke when the page is hidden or closed. */
function saveOnLeaving({ shell, frames, saves, documents, editor }: Host): void {
  const secure = () => {
    // A text field hands over its text when it is left, and a hidden page draws no frames by itself.
    editor.leave();
    frames.flush();
    shell.saveNow();
    return saves.secure();
  };
  document.addEventListener("visibilitychange", () => (document.hidden ? secure() : documents.refresh()));
  window.addEventListener("pagehide", secure);
  window.addEventListener("beforeunload", (event) => {
    if (secure()) return;
    event.preventDefault();
    // Chromium before 119 asks the user only if this is set.
    event.returnValue = true;
  });
}

/** An embedded page shows the same to everyone. Any other takes up saved work, or greets a newcomer. */
async function setScene(host: Host): Promise<void> {
  const panels = new URLSearchParams(location.search).get("embed");
  if (panels === null) {
    await host.documents.start();
    saveOnLeaving(host);
    if (location.hash.length < 2) host.shell.greet();
  } else {
    const error = host.shell.embed(panels);
    if (error) host.shell.notify(`The page cannot be opened: ${error}.`, true);
  }
  await followLink(host);
  host.linkRead = true;
  window.addEventListener("hashchange", () => followLink(host));
}

async function start(): Promise<Host> {
  const complaint = browserComplaint();
  if (complaint) throw new Error(complaint);
  const [code, regular, bold] = await Promise.all([
    loadPacked("callboard.wasm.xz").then((bytes) => WebAssembly.compile(bytes)),
    loadBinary("regular.otf"),
    loadBinary("bold.otf"),
  ]);
  const host = new Host(code, { "regular.otf": regular, "bold.otf": bold });
  host.ui = await instantiate(code, { canvas: host.canvas, host });
  if (!host.ui.openWindow()) throw new Error("it needs WebGL, which this browser lacks or has switched off");
  cacheStateQueries(host.canvas);
  host.shell = new host.ui.Shell(loadPreferences());
  await setScene(host);
  listenToPointer(host);
  listenToKeyboard(host);
  listenToFiles(host);
  surviveContextLoss(host.canvas, host.frames);
  element("splash").hidden = true;
  host.frames.start();
  return host;
}

const callboard = createApi(start());
callboard.ready.catch((error) => showFatal(`Callboard could not start: ${messageOf(error)}.`));
Object.assign(window, { callboard });
