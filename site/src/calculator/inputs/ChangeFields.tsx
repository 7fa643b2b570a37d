import type { JSX } from "preact";
import { type Happening, monthText } from "#fleetmix/report";
import {
  MAX_CHANGE_YEARS,
  MONTH_NAMES,
  monthIndex,
  type ResolvedRequest,
  todayOf,
  yearMonth,
} from "#fleetmix/scenario";
import { CheckField, SelectField } from "../../kit/fields.tsx";
import type { Store } from "../store.ts";
import { withHappening } from "./happenings.ts";
import { Input } from "./Input.tsx";
import { plainMessage } from "./messages.ts";
import { type InputSpec, rowInput } from "./spec.ts";

interface MonthProps {
  label: string;
  name: string;
  /** "YYYY-MM". */
  value: string;
  /** Month indexes. A choice beyond them moves to the nearest. */
  earliest: number;
  latest: number;
  onChange(value: string): void;
}

const MONTHS = MONTH_NAMES.map((label, index) => ({ value: String(index), label }));

/** Two lists, so that no date can be half typed. */
function MonthField({ label, name, value, earliest, latest, onChange }: MonthProps): JSX.Element {
  const index = monthIndex(value);
  const [first, year, last] = [Math.min(earliest, index), index, Math.max(latest, index)].map(
    (one) => Math.floor(one / 12),
  );
  const years = Array.from({ length: last - first + 1 }, (_, i) => String(first + i));
  const set = (next: number): void =>
    onChange(yearMonth(Math.max(earliest, Math.min(latest, next))));
  return (
    <div class="month-field">
      <SelectField
        inline
        label={label}
        name={name}
        value={String(index % 12)}
        options={MONTHS}
        onChange={(month) => set(12 * year + Number(month))}
      />
      <SelectField
        inline
        label="Year"
        context={label}
        name={`${name}.year`}
        value={String(year)}
        options={years.map((one) => ({ value: one, label: one }))}
        onChange={(next) => set(12 * Number(next) + (index % 12))}
      />
    </div>
  );
}

export default function ChangeFields({
  store,
  happening,
}: {
  store: Store;
  happening: Happening;
}): JSX.Element {
  const request = store.request.value;
  const { field, value, at, from, growth, places } = happening;
  const name = `changes.${places[0]}`;
  const today = todayOf(request.state) ?? monthIndex(at);
  const [earliest, latest] = [today - 120, today + 12 * MAX_CHANGE_YEARS];
  const changed = (parts: Partial<Happening>): ResolvedRequest =>
    withHappening(request, happening, { ...happening, ...parts });
  const edit = (parts: Partial<Happening>): void =>
    store.edit(changed(parts), `the change of ${monthText(at)}`);
  const usual = { ...rowInput(request, field), name: `${name}.value`, slider: undefined };
  const spec: InputSpec =
    growth === undefined
      ? { ...usual, label: "New value", value, set: (next) => changed({ value: next }) }
      : {
          ...usual,
          label: "Growth",
          help: "Each year on the year before. Negative if demand shrinks.",
          suffix: "% a year",
          value: growth,
          range: { min: -0.9, max: 1 },
          slider: { min: -0.1, max: 0.2, step: 0.005 },
          set: (next) => changed({ growth: next }),
        };
  const problem = store.problems.value.find(
    ({ path }) => path !== spec.name && places.includes(Number(/^changes\.(\d+)/.exec(path)?.[1])),
  );
  return (
    <>
      <Input store={store} spec={spec} />
      {growth === undefined && (
        <CheckField
          label="Gradually"
          name={`${name}.gradual`}
          help="It moves to the new value in equal monthly steps, not all at once."
          value={from !== undefined}
          onChange={(on) =>
            edit({ from: on ? yearMonth(Math.min(today, monthIndex(at) - 13)) : undefined })
          }
        />
      )}
      {from && (
        <MonthField
          label="From"
          name={`${name}.from`}
          value={from}
          earliest={earliest}
          latest={latest - 1}
          onChange={(month) =>
            edit({ from: month, at: month < at ? at : yearMonth(monthIndex(month) + 1) })
          }
        />
      )}
      <MonthField
        label={from ? "Until" : "From"}
        name={`${name}.at`}
        value={at}
        earliest={from ? monthIndex(from) + 1 : earliest}
        latest={latest}
        onChange={(month) => edit({ at: month })}
      />
      {problem && (
        <p class="field-error" role="alert">
          {plainMessage(problem.message)}
        </p>
      )}
    </>
  );
}
