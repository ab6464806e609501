/** The bytes of one of the site's binary files. */
export async function loadBinary(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(BUILD.files[name] ?? name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}
