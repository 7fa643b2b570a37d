import { concatBytes } from "@noble/hashes/utils.js";
import { decodeJsonText, invalid, parseJson, unwrapSaved } from "#fleetmix/scenario";
import { LIMITS } from "../limits.ts";
import { refuse } from "../refusal.ts";

/** Counts as it reads: a chunked body declares no length. */
async function readBytes(body: ReadableStream<Uint8Array> | null): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > LIMITS.bodyBytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw invalid("body", "Must arrive whole: the upload broke off.");
  }
  if (size <= LIMITS.bodyBytes) return concatBytes(...chunks);
  throw refuse("body-too-large", "body", `Must be at most ${LIMITS.bodyBytes} bytes.`);
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => nestsDeeper(part, levels - 1));
}

/** The JSON of a POST, whatever its Content-Type says: `curl -d` calls it a form. Empty is `{}`. */
export async function jsonBody(request: Request): Promise<unknown> {
  if (new URL(request.url).search !== "") {
    throw invalid("query", "A POST takes no query. Put these fields in the body, or use GET.");
  }
  if ((request.headers.get("Content-Encoding") ?? "identity").toLowerCase() !== "identity") {
    throw refuse("compressed", "Content-Encoding", "Must be left out: send the JSON as it is.");
  }
  const text = decodeJsonText(await readBytes(request.body));
  const json = text.trim() === "" ? {} : parseJson(text);
  if (nestsDeeper(json, LIMITS.nesting)) {
    throw invalid("body", `Must nest at most ${LIMITS.nesting} levels deep.`);
  }
  return unwrapSaved(json);
}
