/** The bytes of one of the site's binary files. The single-file build carries them in the page, as base64. */
export async function loadBinary(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const embedded = document.getElementById(name)?.textContent;
  if (embedded) return Uint8Array.from(atob(embedded), (letter) => letter.charCodeAt(0));
  const response = await fetch(BUILD.files[name] ?? name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}
