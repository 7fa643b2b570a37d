/** Numbers as people type them: `4,10`, `60,000`, `1.234,5`, `1 234`, `12,34,567`, `$4.10`. */

const PLAIN = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The value if `decimal` is the decimal mark and the other marks group thousands. */
export function withDecimalMark(text: string, decimal: "." | ","): number | undefined {
  const [whole, fraction = "", extra] = text.split(decimal);
  const grouped = /^[1-9]\d{0,2}([.,' ])(\d{2,3}\1)*\d{3}$/.test(whole);
  const plain = `${grouped ? whole.replace(/\D/g, "") : whole}.${fraction}`.replace(/\.$/, "");
  return extra === undefined && PLAIN.test(plain) ? Number(plain) : undefined;
}

/** Undefined where the text is not a number. `1,859` and `60.000` are read as in English. */
export function parseNumber(text: string): number | undefined {
  const cleaned = text
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/\p{Sc}/gu, "")
    .trim();
  const digits = cleaned.replace(/^[+-]\s*/, "");
  const value = withDecimalMark(digits, ".") ?? withDecimalMark(digits, ",");
  if (value === undefined || !Number.isFinite(value)) return undefined;
  return cleaned.startsWith("-") ? 0 - value : value;
}
