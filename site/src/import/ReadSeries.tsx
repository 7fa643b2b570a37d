/** What was read, before anything is made of it. */
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Observation, ReadOptions } from "#fleetmix/files";
import { exactly, formatNumber, SHORT_MONTHS } from "#fleetmix/report";
import { ChartFigure } from "../charts/ChartFigure.tsx";
import type { ChartSpec } from "../charts/spec.ts";
import { Stats } from "../kit/feedback.tsx";
import { SelectField } from "../kit/fields.tsx";
import { Warnings } from "./parts.tsx";
import { dateLabel, monthLabel, yearsOf } from "./words.ts";
import type { Reading } from "./worker.ts";

/** More options than this make a menu slow to open. */
const MOST_IN_MENU = 2000;

interface Props {
  reading: Reading;
  onChange(changes: ReadOptions): void;
}

function whenOf({ undated, frequency }: Reading, { date }: Observation): string {
  if (undated) return SHORT_MONTHS[Number(date.slice(5, 7)) - 1];
  return frequency === "monthly" && date.endsWith("-01") ? monthLabel(date) : dateLabel(date);
}

function Chart({ reading }: { reading: Reading }): JSX.Element {
  const { sample, count, undated, name } = reading;
  const chart = useMemo(
    (): ChartSpec => ({
      x: undated
        ? { label: "Month", values: sample.map((point) => whenOf(reading, point)) }
        : {
            label: "Date",
            values: sample.map(({ date }) => yearsOf(date)),
            format: { style: "date" },
          },
      y: { label: "As in the file", zero: false },
      series: [
        {
          label: "Value",
          tone: "blue",
          values: sample.map(({ value }) => value),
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
          ...sample.map(({ value }) => Math.min(4, exactly(value).split(".")[1]?.length ?? 0)),
        ),
      },
    },
  ];
  return (
    <ChartFigure
      title={name}
      subtitle={`From ${reading.source}.`}
      note={
        sample.length < count
          ? `Shows ${formatNumber(sample.length)} of the values, evenly picked.`
          : undefined
      }
      chart={chart}
      table={{
        columns,
        rows: sample.map((point) => [undated ? whenOf(reading, point) : point.date, point.value]),
      }}
    />
  );
}

export function ReadSeries({ reading, onChange }: Props): JSX.Element {
  const { name, choices, sample, count, frequency, undated } = reading;
  const ends = [sample[0], sample[sample.length - 1]].map((point, i) => ({
    label: i === 0 ? "First" : "Last",
    value: exactly(point.value),
    note: whenOf(reading, point),
  }));
  const menu = [...new Set([...choices.slice(0, MOST_IN_MENU), name])].map((value) => ({
    value,
    label: value,
  }));
  // The menu shows that there were others to choose, and the kind of file has been asked about.
  const warnings = reading.warnings.filter(
    (warning) => ![`Read "${name}"`, "This looks like"].some((lead) => warning.startsWith(lead)),
  );
  return (
    <>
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
      <Warnings of={warnings} />
      <Chart reading={reading} />
    </>
  );
}
