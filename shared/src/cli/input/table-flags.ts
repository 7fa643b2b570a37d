/** The flags that overrule how a table is read, and the options that they stand for. */
import type { Option } from "commander";
import { invalid } from "#fleetmix/scenario";
import { flag } from "../flags.ts";

type Lists = Record<string, string[]>;

/** Each use of the flag adds one NAME=VALUE. */
function pairs(name: string, shape: string, help: string): Option {
  return flag(`${name} <${shape}>`, help).argParser((text, earlier: Lists = {}) => {
    const at = text.indexOf("=");
    if (at < 1) throw invalid(name, `Must be written ${shape}.`);
    const key = text.slice(0, at).trim();
    const before = Object.hasOwn(earlier, key) ? earlier[key] : [];
    return { ...earlier, [key]: [...before, text.slice(at + 1).trim()] };
  });
}

function rows(name: string, help: string): Option {
  return flag(`${name} <lines>`, help).argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...text.split(",").map((one) => one.trim()),
  ]);
}

const COLUMN = pairs("--column", "ROLE=HEADING", "give a column, by heading or letter, a role");
// The library's option is plural.
COLUMN.attributeName = () => "columns";

/** Their values are `TableOptions` as they stand. */
export const TABLE_FLAGS = [
  COLUMN,
  pairs("--only", "HEADING=LABEL", "use only the rows with this label; repeat it for more"),
  pairs("--except", "HEADING=LABEL", "leave out the rows with this label"),
  rows("--use-rows", "use these rows, whatever speaks against them: 27,31"),
  rows("--skip-rows", "leave out these rows"),
  flag("--skip-hidden", "leave out the rows that a workbook hides"),
  flag("--sheet <name>", "read this sheet alone"),
  flag("--encoding <name>", "such as windows-1250 (default: detected)"),
];

/** For a history. With `--from` and `--to` taken out, their values are `ReadOptions`. */
export const READING = [
  flag("--series <name>", "which series, where the file holds several"),
  flag("--from <YYYY-MM>", "the first month to use"),
  flag("--to <YYYY-MM>", "the last month to use"),
  flag("--date-order <dmy|mdy>", "settles dates that the file cannot"),
  flag("--decimal-mark <.|,>", "settles numbers that the file cannot"),
  flag("--fiscal-year-start <month>", "the month in which the file's fiscal years start"),
  flag("--fiscal-year-named-by <start|end>", "whether FY2021 starts or ends in 2021"),
  ...TABLE_FLAGS,
];
