import { formatWith, spaced } from "./numbers.ts";

/** How to write a number. Plain data, so that a page can hand it to an island. */
export interface Format {
  /** A currency sign, say. A minus goes before it. */
  prefix?: string;
  suffix?: string;
  /** Decimals. Left out: three significant digits, or the whole number. */
  digits?: number;
  /** Rounds to a multiple of this. */
  nearest?: number;
  /**
   * `percent` takes a share; `price` has cents below 1,000; `compact` writes 31.5M; `year` has no
   * comma; `date` takes a fractional year.
   */
  style?: "percent" | "price" | "compact" | "year" | "date";
  /** Writes a plus before a positive number. */
  signed?: boolean;
}

export const SHORT_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

function affix(value: number, digits: string, { prefix = "", suffix = "", ...format }: Format) {
  const sign = !/[1-9]/.test(digits) ? "" : value < 0 ? "−" : format.signed ? "+" : "";
  return `${sign}${spaced(prefix)}${digits}${format.style === "percent" ? "%" : ""}${suffix}`;
}

const sizeOf = (value: number, { style }: Format): number =>
  Math.abs(value) * (style === "percent" ? 100 : 1);

export function formatValue(value: string | number | null, format: Format = {}): string {
  if (typeof value === "string") return value;
  if (value === null || !Number.isFinite(value)) return "–";
  const { style, digits, nearest } = format;
  if (style === "year") return String(Math.floor(value));
  if (style === "date") {
    const months = Math.floor(value * 12 + 1e-6);
    return `${SHORT_MONTHS[months % 12]} ${Math.floor(months / 12)}`;
  }
  const size = sizeOf(nearest ? nearest * Math.round(value / nearest) : value, format);
  const usual = size >= 100 && style !== "compact" ? 0 : undefined;
  const decimals = digits ?? (style === "price" && size < 1000 ? 2 : usual);
  const options: Intl.NumberFormatOptions =
    decimals === undefined
      ? { maximumSignificantDigits: 3 }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  if (style === "compact") options.notation = "compact";
  return affix(value, formatWith(size < 1e-9 ? 0 : size, options), format);
}

/** An axis tick: as short as it can be while still exact. */
export function formatTick(value: number, format: Format = {}, largest = value): string {
  if (format.style === "year" || format.style === "date") {
    return formatValue(value, { style: Number.isInteger(value) ? "year" : "date" });
  }
  const size = sizeOf(value, format);
  const notation = sizeOf(largest, format) >= 10_000 ? "compact" : "standard";
  // Money is written $4 or $4.50, never $4.5.
  const cents = format.prefix && notation === "standard" && /\.\d$/.test(`${+size.toFixed(6)}`);
  const options = cents ? { minimumFractionDigits: 2 } : { maximumSignificantDigits: 6 };
  return affix(value, formatWith(size, { ...options, notation }), format);
}
