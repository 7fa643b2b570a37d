/** Bytes as short text that JSON, the browser's storage and an address can all hold. */

async function through(bytes: Uint8Array, stream: GenericTransformStream, most = Infinity) {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough<Uint8Array>(stream).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; ; ) {
    const { value } = await reader.read();
    if (!value) return new Uint8Array(await new Blob(parts).arrayBuffer());
    size += value.length;
    if (size > most) throw new RangeError("It is too large.");
    parts.push(value as BlobPart);
  }
}

/** Deflated, then in base64url. */
export async function pack(content: Uint8Array | string): Promise<string> {
  const plain = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const bytes = await through(plain, new CompressionStream("deflate"));
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws for damaged text, and as soon as it has unpacked more than `mostBytes`. */
export async function unpack(text: string, mostBytes: number): Promise<Uint8Array> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  return through(bytes, new DecompressionStream("deflate"), mostBytes);
}
