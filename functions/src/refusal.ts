import { FleetmixError, type Problem } from "#fleetmix/scenario";
import { logFault } from "./log.ts";

export const REFUSALS = {
  invalid: { status: 400, title: "Bad Request" },
  "not-found": { status: 404, title: "Not Found" },
  "wrong-method": { status: 405, title: "Method Not Allowed" },
  "body-too-large": { status: 413, title: "Content Too Large" },
  "query-too-long": { status: 414, title: "URI Too Long" },
  compressed: { status: 415, title: "Unsupported Media Type" },
  "too-large": { status: 422, title: "Unprocessable Content" },
  "rate-limited": { status: 429, title: "Too Many Requests" },
  unavailable: { status: 503, title: "Service Unavailable" },
} as const;

export type RefusalCode = keyof typeof REFUSALS;

/** Why a request gets no answer. Plain data, so that it can come back from the Durable Object. */
export interface Refusal {
  /** The kind of refusal, for programs. */
  code: RefusalCode;
  /** What is wrong, up to 20 things. */
  errors: Problem[];
}

export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.code);
    this.refusal = refusal;
  }
}

export function refuse(code: RefusalCode, path: string, message: string): Refused {
  return new Refused({ code, errors: [{ path, message }] });
}

export function unavailable(): Refused {
  return refuse("unavailable", "", "The service could not answer just now. Try again shortly.");
}

/** Whatever was not thrown on purpose is logged, and becomes a 503 that gives nothing away. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refused) return error.refusal;
  if (error instanceof FleetmixError && error.code !== "bad-table") {
    return { code: error.code === "too-large" ? "too-large" : "invalid", errors: error.errors };
  }
  logFault("unexpected", error);
  return unavailable().refusal;
}

/** RFC 9457. */
export interface ProblemDetails extends Refusal {
  /** The status says what kind of problem it is. */
  type: "about:blank";
  /** The status, in words. */
  title: string;
  /** The HTTP status. */
  status: number;
  /** The first of `errors`, in one line. */
  detail: string;
}

export function problemOf({ code, errors }: Refusal): ProblemDetails {
  const [{ path, message }] = errors;
  const detail = path ? `${path}: ${message}` : message;
  return { type: "about:blank", ...REFUSALS[code], detail, code, errors };
}
