const key = "callboard.preferences";

function stored(): object {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}");
  } catch {
    // Blocked or damaged storage leaves the system's preferences.
    return {};
  }
}

/** What the user has chosen, over what the system prefers, as JSON for the UI. */
export function loadPreferences(): string {
  return JSON.stringify({
    dark: matchMedia("(prefers-color-scheme: dark)").matches,
    ...stored(),
    reducedMotion: matchMedia("(prefers-reduced-motion: reduce)").matches,
  });
}

export function savePreference(name: string, json: string): void {
  try {
    localStorage.setItem(key, JSON.stringify({ ...stored(), [name]: JSON.parse(json) }));
  } catch {
    // Without storage the choice lasts for this visit only, which needs no warning.
  }
}
