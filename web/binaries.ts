import { XzReadableStream } from "xz-decompress";

/** One of the site's binary files. The single-file build carries them in the page, as base64. */
async function open(name: string): Promise<Response> {
  const embedded = document.getElementById(name)?.textContent;
  if (embedded) return new Response(Uint8Array.from(atob(embedded), (letter) => letter.charCodeAt(0)));
  const response = await fetch(BUILD.files[name] ?? name);
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
  return response;
}

export async function loadBinary(name: string): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await open(name)).arrayBuffer());
}

/** Unpacks an .xz file while it arrives. */
export async function loadPacked(name: string): Promise<ArrayBuffer> {
  const { body } = await open(name);
  if (!body) throw new Error(`${name} is empty`);
  return new Response(new XzReadableStream(body)).arrayBuffer().catch(() => {
    throw new Error(`${name} arrived damaged or in part. Reload the page to try again`);
  });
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
