/** Numbers typed in flags and table cells. */
import { invalid, parseNumber, tidy } from "#fleetmix/scenario";

/** Which mark is the decimal one where a number cannot tell: "1,859" or "1.859". */
export interface Marks {
  point?: "decimal" | "thousands";
  comma?: "decimal" | "thousands";
}

/** In a flag, a point is decimal, as in JSON; "60,000" and "1,859" cannot be told apart. */
export const FLAG_MARKS: Marks = { point: "decimal" };

/** The mark in a number that can be read two ways. */
export function doubtfulMark(text: string): keyof Marks | undefined {
  const mark = /^\D*[1-9]\d{0,2}([.,])\d{3}\D*$/.exec(text)?.[1];
  if (mark === undefined) return undefined;
  return mark === "." ? "point" : "comma";
}

/** Undefined where the text is not a number. "7.5%" is 0.075. */
export function typedNumber(name: string, text: string, marks: Marks): number | undefined {
  const digits = text.replace(/%\s*$/, "");
  let value = parseNumber(digits);
  if (value === undefined) return undefined;
  const mark = doubtfulMark(digits);
  if (mark) {
    const [decimal, thousands] = [".", ""].map((to) => parseNumber(digits.replace(/[.,]/, to)));
    if (!marks[mark]) {
      const spelt = decimal?.toFixed(4);
      throw invalid(name, `"${text}" can be read two ways. Write ${thousands} or ${spelt}.`);
    }
    value = marks[mark] === "decimal" ? decimal : thousands;
  }
  return value === undefined || digits === text ? value : tidy(value / 100);
}

export function flagNumber(flag: string, text: string): number {
  const value = typedNumber(flag, text, FLAG_MARKS);
  if (value === undefined) throw invalid(flag, "Must be a number.");
  return value;
}
