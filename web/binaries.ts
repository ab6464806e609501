/** The bytes of one of the site's binary files. The single-file build carries them in the page, as base64. */
export async function loadBinary(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const embedded = document.getElementById(name)?.textContent;
  if (embedded) return Uint8Array.from(atob(embedded), (letter) => letter.charCodeAt(0));
  const response = await fetch(BUILD.files[name] ?? name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

/** Runs one of the site's scripts. The single-file build's policy knows its hash. */
export async function loadScript(name: string): Promise<void> {
  const script = document.createElement("script");
  if (document.getElementById(name)) {
    script.text = new TextDecoder().decode(await loadBinary(name));
    document.head.append(script);
    return;
  }
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`${name} could not be loaded`));
    script.src = BUILD.files[name] ?? name;
    document.head.append(script);
  });
}
