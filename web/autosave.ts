import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from "idb-keyval";
import { messageOf } from "./dom";

/** One saved document. Its project file is kept under "file:" and this under "about:", each with the key. */
interface Entry {
  key: string;
  slot: string;
  title: string;
  time: number;
}

const slots = ["schedule", "roster"];
const mostEntries = 40;

/** This tab's own storage, which outlasts a reload. It may be blocked. */
function tabMemory(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

/**
 * Keeps documents in IndexedDB. A page writes only under keys that it has made itself, a new one for each
 * document it opens. So neither a second tab nor an opened link can overwrite anything.
 */
export class Autosave {
  private readonly page = Math.random().toString(36).slice(2);
  private store?: UseStore;
  private entries: Entry[] = [];
  private failing = false;

  constructor(private readonly report: (message: string) => void) {}

  /** The documents to start with: this tab's own after a reload, or else the latest of any tab. */
  async load(): Promise<string[]> {
    try {
      await this.readEntries();
      const chosen = slots.flatMap((slot) => {
        const own = tabMemory()?.getItem(`callboard.${slot}`);
        return (
          this.entries.find((entry) => entry.key === own) ??
          this.entries.find((entry) => entry.slot === slot) ??
          []
        );
      });
      return await Promise.all(chosen.map((entry) => this.contents(entry.key)));
    } catch {
      // Storage is blocked. That is reported with the first change that cannot be saved.
      return [];
    }
  }

  async contents(key: string): Promise<string> {
    const contents = await get<string>(`file:${key}`, this.open());
    if (contents === undefined) throw new Error("that document is no longer stored");
    return contents;
  }

  /** Newest first, with the time in words. */
  recent(): { key: string; title: string; when: string }[] {
    const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
    return this.entries.map(({ key, title, time }) => ({ key, title, when: format.format(time) }));
  }

  async save(slot: string, serial: number, title: string, contents: string): Promise<void> {
    const entry = { key: `${this.page}-${slot}-${serial}`, slot, title, time: Date.now() };
    try {
      await setMany(
        [
          [`file:${entry.key}`, contents],
          [`about:${entry.key}`, entry],
        ],
        this.open(),
      );
      tabMemory()?.setItem(`callboard.${slot}`, entry.key);
      this.failing = false;
      await this.readEntries();
      const dropped = this.entries.splice(mostEntries);
      await delMany(
        dropped.flatMap(({ key }) => [`file:${key}`, `about:${key}`]),
        this.open(),
      );
    } catch (error) {
      const full = error instanceof DOMException && error.name === "QuotaExceededError";
      const cause = full ? "is full" : `is switched off or failing (${messageOf(error)})`;
      if (!this.failing)
        this.report(
          `Your work is not being saved: the browser's storage ${cause}. Export the project file to keep it.`,
        );
      this.failing = true;
    }
  }

  private open(): UseStore {
    this.store ??= createStore("callboard", "documents");
    return this.store;
  }

  private async readEntries(): Promise<void> {
    const names = (await keys<string>(this.open())).filter((name) => name.startsWith("about:"));
    const entries = await getMany<Entry | undefined>(names, this.open());
    this.entries = entries.filter((entry) => entry !== undefined).sort((a, b) => b.time - a.time);
  }
}
