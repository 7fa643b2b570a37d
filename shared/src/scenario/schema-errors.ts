/** What a schema says of a value that it refuses. */
import type { Range } from "./quantities.ts";

type Explain = (issue: { code?: string; input?: unknown }) => string;

export const YEAR_MONTH_RULE = 'Must be a year and month, such as "2028-03".';

function rateHint(value: number, { max }: Range): string {
  if (value > 1 && value / 100 <= max) {
    const fraction = Number((value / 100).toPrecision(12));
    return ` It is a fraction: for ${value}%, write ${fraction}.`;
  }
  if (value > max && value <= 1) {
    const rate = Number((1 / value - 1).toPrecision(2));
    return ` It is a rate, not a factor: for a yearly factor of ${value}, write ${rate}.`;
  }
  return "";
}

function textHint(text: string): string {
  if (/^\s*-?\d+,\d+\s*$/.test(text)) return " Write it with a decimal point and no comma.";
  return text.trim() !== "" && Number.isFinite(Number(text)) ? " Write it without quotes." : "";
}

export function numberError(range: Range, kind: string): Explain {
  const [min, max] = [range.min, range.max].map((bound) =>
    bound.toLocaleString("en-US", { maximumFractionDigits: 6, useGrouping: "min2" }),
  );
  return ({ input }) => {
    const allowed = `a ${kind} from ${min} to ${max}.`;
    if (input === undefined) return `Required: ${allowed}`;
    if (typeof input === "string") return `Must be ${allowed}${textHint(input)}`;
    const hint = range.rate && typeof input === "number" ? rateHint(input, range) : "";
    return `Must be ${allowed}${hint}`;
  };
}

export function objectError(shape: object): Explain {
  const fields = Object.keys(shape).join(", ");
  return ({ code, input }) => {
    if (code === "unrecognized_keys") return `Unknown field. Allowed here: ${fields}.`;
    return `${input === undefined ? "Required:" : "Must be"} an object with the fields ${fields}.`;
  };
}
