/** The ways of reading that no single column or row decides. */
import type { JSX } from "preact";
import type { ReadOptions } from "#fleetmix/files";
import { MONTH_NAMES } from "#fleetmix/scenario";
import { Disclosure } from "../kit/Disclosure.tsx";
import { SelectField } from "../kit/fields.tsx";
import { DATE_ORDERS, DECIMAL_MARKS } from "./Question.tsx";
import type { Reading } from "./worker.ts";

const ENCODINGS = [
  ["", "As detected"],
  ["utf-8", "Unicode (UTF-8)"],
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1257", "Baltic"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["shift_jis", "Japanese"],
  ["euc-kr", "Korean"],
  ["gb18030", "Chinese, simplified"],
  ["big5", "Chinese, traditional"],
].map(([value, label]) => ({ value, label }));
const MONTHS = MONTH_NAMES.map((value) => ({ value, label: value }));
const NAMINGS = [
  { value: "start", label: "The year in which it starts" },
  { value: "end", label: "The year in which it ends" },
] as const;

interface Props {
  reading?: Reading;
  options: ReadOptions;
  pasted: boolean;
  onChange(changes: ReadOptions): void;
}

export function Corrections({ reading, options, pasted, onChange }: Props): JSX.Element | null {
  const { dateOrder, decimalMark, fiscalYear } = reading ?? {};
  if (pasted && !dateOrder && !decimalMark && !fiscalYear) return null;
  return (
    <Disclosure
      title="Read it differently"
      hint="If anything looks wrong"
      open={fiscalYear && true}
    >
      <div class="field-grid">
        {fiscalYear && (
          <SelectField
            label="The fiscal year starts in"
            options={MONTHS}
            value={MONTH_NAMES[fiscalYear.start - 1]}
            onChange={(fiscalYearStart) => onChange({ fiscalYearStart })}
          />
        )}
        {fiscalYear?.namedBy && (
          <SelectField
            label="It is named after"
            options={NAMINGS}
            value={fiscalYear.namedBy}
            onChange={(fiscalYearNamedBy) => onChange({ fiscalYearNamedBy })}
          />
        )}
        {dateOrder && (
          <SelectField
            label="Dates"
            options={DATE_ORDERS}
            value={dateOrder}
            onChange={(value) => onChange({ dateOrder: value })}
          />
        )}
        {decimalMark && (
          <SelectField
            label="Decimal mark"
            options={DECIMAL_MARKS}
            value={decimalMark}
            onChange={(value) => onChange({ decimalMark: value })}
          />
        )}
        {!pasted && (
          <SelectField
            label="Text encoding"
            options={ENCODINGS}
            value={options.encoding ?? ""}
            // Names and labels are spelt anew.
            onChange={(value) =>
              onChange({
                encoding: value || undefined,
                series: undefined,
                columns: undefined,
                only: undefined,
              })
            }
          />
        )}
      </div>
    </Disclosure>
  );
}
