// One key for each script, so that two tabs do not write over each other's.
const prefix = "callboard.script.";
const embedded = new URLSearchParams(location.search).has("embed");

/** What storage has refused, or an embedded page may not store, for this visit. Null for a deletion. */
const unstored = new Map<string, string | null>();

/** Pairs of a name and a source, as JSON. */
export function storedScripts(): string {
  const scripts = new Map<string, string | null>();
  try {
    for (const key of embedded ? [] : Object.keys(localStorage).sort())
      if (key.startsWith(prefix)) scripts.set(key.slice(prefix.length), localStorage.getItem(key));
  } catch {
    // Blocked storage holds none.
  }
  return JSON.stringify([...new Map([...scripts, ...unstored])].filter(([, source]) => source !== null));
}

function store(name: string, source: string | null): boolean {
  unstored.set(name, source);
  if (embedded) return true;
  try {
    if (source === null) localStorage.removeItem(prefix + name);
    else localStorage.setItem(prefix + name, source);
    return unstored.delete(name);
  } catch {
    return false;
  }
}

/** False if it will not outlast this visit. */
export const storeScript = (name: string, source: string) => store(name, source);
export const deleteScript = (name: string) => void store(name, null);
