/** What was read, before anything is made of it. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Observation, ReadOptions } from "#fleetmix/files";
import { formatNumber, SHORT_MONTHS } from "#fleetmix/report";
import { capitalised } from "#fleetmix/scenario";
import { ChartFigure } from "../charts/ChartFigure.tsx";
import type { ChartSpec } from "../charts/spec.ts";
import { Disclosure } from "../kit/Disclosure.tsx";
import { Stats } from "../kit/feedback.tsx";
import { SelectField } from "../kit/fields.tsx";
import { Step, Warnings } from "./parts.tsx";
import { DATE_ORDERS, DECIMAL_MARKS } from "./Question.tsx";
import { dateLabel, exactly, monthLabel, yearsOf } from "./words.ts";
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
/** More options than this make a menu slow to open. */
const MOST_IN_MENU = 2000;

interface Props {
  reading: Reading;
  options: ReadOptions;
  pasted: boolean;
  onChange(changes: ReadOptions): void;
}

function whenOf({ undated, frequency }: Reading, { date }: Observation): string {
  if (undated) return SHORT_MONTHS[Number(date.slice(5, 7)) - 1];
  return frequency === "monthly" && date.endsWith("-01") ? monthLabel(date) : dateLabel(date);
}

function Preview({ reading }: { reading: Reading }): JSX.Element {
  const { preview, count, undated, name } = reading;
  const chart = useMemo(
    (): ChartSpec => ({
      x: undated
        ? { label: "Month", values: preview.map((point) => whenOf(reading, point)) }
        : {
            label: "Date",
            values: preview.map(({ date }) => yearsOf(date)),
            format: { style: "date" },
          },
      y: { label: "As in the file", zero: false },
      series: [
        {
          label: "Value",
          tone: "blue",
          values: preview.map(({ value }) => value),
          dots: count <= 24,
        },
      ],
      height: "short",
    }),
    [reading],
  );
  const columns = [
    { label: "Date" },
    {
      label: "Value",
      format: {
        digits: Math.max(
          ...preview.map(({ value }) => Math.min(4, exactly(value).split(".")[1]?.length ?? 0)),
        ),
      },
    },
  ];
  return (
    <ChartFigure
      title={name}
      subtitle={`From ${reading.source}.`}
      note={
        preview.length < count
          ? `Shows ${formatNumber(preview.length)} of the values, evenly picked.`
          : undefined
      }
      chart={chart}
      table={{
        columns,
        rows: preview.map((point) => [undated ? whenOf(reading, point) : point.date, point.value]),
      }}
    />
  );
}

function LeftOut({ reading: { leftOut } }: { reading: Reading }): JSX.Element | null {
  const total = leftOut.reduce((sum, { count }) => sum + count, 0);
  if (total === 0) return null;
  return (
    <Disclosure title="Rows left out, and why" hint={formatNumber(total)}>
      {leftOut.map(({ reason, count, examples }) => (
        <div key={reason}>
          <strong>{`${formatNumber(count)} with ${reason}`}</strong>
          <ul class="import-list muted">
            {examples.map(({ where, text }) => (
              <li key={where}>{`${capitalised(where)}: ${text === "" ? "empty" : `“${text}”`}`}</li>
            ))}
            {count > examples.length && (
              <li>{`and ${formatNumber(count - examples.length)} more`}</li>
            )}
          </ul>
        </div>
      ))}
    </Disclosure>
  );
}

function Corrections({
  reading: { dateOrder, decimalMark },
  options,
  pasted,
  onChange,
}: Props): JSX.Element | null {
  if (pasted && !dateOrder && !decimalMark) return null;
  return (
    <Disclosure title="Read it differently" hint="If anything looks wrong">
      <div class="field-grid">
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
            onChange={(value) => onChange({ encoding: value || undefined, series: undefined })}
          />
        )}
      </div>
    </Disclosure>
  );
}

export function ReadingStep(props: Props): JSX.Element {
  const { reading, onChange } = props;
  const { name, choices, preview, count, frequency, undated } = reading;
  const ends = [preview[0], preview[preview.length - 1]].map((point, i) => ({
    label: i === 0 ? "First" : "Last",
    value: exactly(point.value),
    note: whenOf(reading, point),
  }));
  const menu = [...new Set([...choices.slice(0, MOST_IN_MENU), name])].map((value) => ({
    value,
    label: value,
  }));
  // The menu already shows that there were others to choose.
  const warnings = reading.warnings.filter((warning) => !warning.startsWith(`Read "${name}"`));
  return (
    <Step title="Check what was read">
      {choices.length > 1 && (
        <SelectField
          label={`Series (the file holds ${formatNumber(choices.length)})`}
          options={menu}
          value={name}
          onChange={(series) => onChange({ series })}
        />
      )}
      <Stats
        items={[
          {
            label: "Values",
            value: formatNumber(count),
            note: undated ? "with no year" : frequency,
          },
          ...ends,
        ]}
      />
      <Preview reading={reading} />
      <Warnings of={warnings} />
      <div>
        <LeftOut reading={reading} />
        <Corrections {...props} />
      </div>
    </Step>
  );
}
