/** Numbers, shares and money as text. */
const formats = new Map<string, Intl.NumberFormat>();

/** Cached, as a formatter is slow to make and a chart asks for hundreds of labels. */
export function formatWith(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const formatter =
    formats.get(key) ?? new Intl.NumberFormat("en-US", { signDisplay: "negative", ...options });
  formats.set(key, formatter);
  return formatter.format(value);
}

/** "174,425" or "46.8": at most `decimals` decimals, and never "-0". */
export function formatNumber(value: number, decimals = 0): string {
  return formatWith(value, { maximumFractionDigits: decimals });
}

/** A share as "1.3%". With `signed`, "+1.3%". */
export function formatPercent(share: number, decimals = 1, signed = false): string {
  const signDisplay = signed ? "exceptZero" : "negative";
  return formatWith(share, { style: "percent", maximumFractionDigits: decimals, signDisplay });
}

export interface MoneyOptions {
  /** Three significant digits: "$31.5 million" in a sentence, "$31.5M" on an axis. */
  compact?: "long" | "short";
  /** Exactly this many decimals. Default: two below 100, and none from there. */
  decimals?: number;
}

function moneyDigits(amount: number, { compact, decimals }: MoneyOptions): string {
  const size = Math.abs(amount);
  if (compact && size >= 100) {
    const notation = compact === "long" && size < 999_500 ? "standard" : "compact";
    return formatWith(amount, { notation, compactDisplay: compact, maximumSignificantDigits: 3 });
  }
  const whole = size >= 100 || size === 0 || (compact && Number.isInteger(size));
  const digits = decimals ?? (whole ? 0 : 2);
  return formatWith(amount, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

/** A code stands apart from its number, and a sign does not. */
export const spaced = (currency: string): string =>
  /[\p{L}\p{N}.]$/u.test(currency) ? `${currency}\u00a0` : currency;

/** "$31,504,621", "-€4.10", "CHF 60,000". `currency` is any label, or empty for none. */
export function formatMoney(amount: number, currency = "$", options: MoneyOptions = {}): string {
  return moneyDigits(amount, options).replace(/^-?/, (sign) => sign + spaced(currency));
}
