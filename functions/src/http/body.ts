import { decodeJsonText, invalid, parseJson, unwrapSaved } from "#fleetmix/scenario";
import { LIMITS } from "../limits.ts";
import { refuse } from "../refusal.ts";

/** Counts as it reads: a chunked body declares no length. */
async function readBytes(
  body: ReadableStream<Uint8Array> | null,
  limit: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch {
    throw invalid("body", "Must arrive whole: the upload broke off.");
  }
  if (size <= limit) return new Blob(chunks).bytes();
  throw refuse("body-too-large", "body", `Must be at most ${limit} bytes.`);
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => nestsDeeper(part, levels - 1));
}

/** The text of a POST, whatever its Content-Type says: `curl -d` calls it a form. */
async function bodyText(request: Request, limit: number): Promise<string> {
  if (new URL(request.url).search !== "") {
    throw invalid("query", "A POST takes no query. Put these fields in the body.");
  }
  if ((request.headers.get("Content-Encoding") ?? "identity").toLowerCase() !== "identity") {
    throw refuse("compressed", "Content-Encoding", "Must be left out: send the JSON as it is.");
  }
  const text = decodeJsonText(await readBytes(request.body, limit));
  return text.trim() === "" ? "{}" : text;
}

/** A request or a saved scenario. */
export async function jsonBody(request: Request): Promise<unknown> {
  const json = parseJson(await bodyText(request, LIMITS.bodyBytes));
  if (nestsDeeper(json, LIMITS.nesting)) {
    throw invalid("body", `Must nest at most ${LIMITS.nesting} levels deep.`);
  }
  return unwrapSaved(json);
}

/** A plan's body. Parsed, a few megabytes of empty objects would not fit the isolate's memory. */
export async function largeJsonBody(request: Request): Promise<unknown> {
  const text = await bodyText(request, LIMITS.planBodyBytes);
  const valueStart = /[,[{]/g;
  for (let values = 0; valueStart.test(text); values++) {
    if (values < LIMITS.planBodyValues) continue;
    const allowed = `Must hold at most ${LIMITS.planBodyValues} values. Give equal vehicles as one entry with a count.`;
    throw refuse("body-too-large", "body", allowed);
  }
  return parseJson(text);
}
