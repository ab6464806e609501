import { messageOf } from "./dom";

const preferencesKey = "callboard.preferences";

/** Keeps the open documents in this tab's session storage. */
export class Autosave {
  constructor(private readonly report: (message: string) => void) {}

  save(slot: string, contents: string): void {
    try {
      sessionStorage.setItem(`callboard.${slot}`, contents);
    } catch (error) {
      this.report(`Your work is not being saved: ${messageOf(error)}`);
    }
  }

  async load(): Promise<string[]> {
    try {
      return ["schedule", "roster"].flatMap((slot) => sessionStorage.getItem(`callboard.${slot}`) ?? []);
    } catch {
      return [];
    }
  }
}

export function loadPreferences(): object {
  try {
    return JSON.parse(localStorage.getItem(preferencesKey) ?? "{}");
  } catch {
    return {};
  }
}

export function savePreferences(json: string): void {
  try {
    localStorage.setItem(preferencesKey, json);
  } catch {
    // Without storage the theme lasts for this visit only, which needs no warning.
  }
}
