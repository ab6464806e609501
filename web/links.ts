const version = "v1";
/** Browsers take far longer addresses, but mail and chat programs do not. */
const longestFragment = 100_000;
const largestContents = 20 * 1024 * 1024;

async function pipe(input: BlobPart, through: GenericTransformStream): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([input]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > largestContents) throw new RangeError("it unpacks to more than the limit of 20 MB");
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The address of this page with `json` in its fragment, which browsers never send to a server. */
export async function makeLink(json: string): Promise<string> {
  const packed = await pipe(json, new CompressionStream("deflate"));
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > longestFragment)
    throw new Error("This is too large for a link. Export the project file instead.");
  return `${location.href.replace(/[?#].*/, "")}#${fragment}`;
}

/** The JSON in a fragment. Rejects with the reason if there is none. */
export async function readLink(fragment: string): Promise<string> {
  const [, given, body = ""] = fragment.match(/^(v\d+)\.(.*)$/s) ?? [];
  if (given && given !== version)
    throw new Error(`it has version ${given}, which this Callboard does not know`);
  if (fragment.length > longestFragment) throw new Error("it is longer than the limit of 100,000 characters");
  try {
    const packed = Uint8Array.from(atob(body.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    return new TextDecoder("utf-8", { fatal: true }).decode(
      await pipe(packed, new DecompressionStream("deflate")),
    );
  } catch (error) {
    throw error instanceof RangeError
      ? error
      : new Error("it is damaged, perhaps cut short when it was copied");
  }
}
