/** What each distinct description was taken to mean, to be mended for all its rows at once. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Correction, ListValue } from "#fleetmix/inventory";
import { formatNumber } from "#fleetmix/report";
import { classLabel, FUEL_LABELS } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import type { Choice } from "../../kit/fields.tsx";
import { Segmented } from "../../kit/Tabs.tsx";
import { type LongColumn, LongTable } from "../LongTable.tsx";
import type { Store } from "../state/store.ts";
import type { ListFleet } from "../state/work.ts";
import { CellSelect } from "./CellSelect.tsx";
import { CLASS_CHOICES, FUEL_CHOICES } from "./choices.ts";

type Row = ListValue & { correction?: Correction };
type Correct = (rows: readonly Row[], change: Correction | undefined) => void;

const PAGE_SIZE = 12;
const OUT = "left-out";
const KINDS: Choice[] = [...CLASS_CHOICES, { value: OUT, label: "Leave out" }];
const nameOf = ({ description }: Row): string => description || "(no description)";
const kindChange = (value: string): Correction =>
  value === OUT ? { leaveOut: true } : { class: value as Correction["class"], leaveOut: false };
const fuelChange = (value: string): Correction => ({ fuel: value as Correction["fuel"] });

const FILTERS = {
  all: { label: "All", has: () => true },
  assumed: { label: "Class assumed", has: (row: Row) => row.assumed.includes("class") },
  out: { label: "Left out", has: (row: Row) => row.class === null },
  corrected: { label: "Corrected", has: (row: Row) => row.correction !== undefined },
};
type Filter = keyof typeof FILTERS;

function columnsOf(correct: Correct): LongColumn<Row>[] {
  return [
    {
      label: "In your list",
      value: nameOf,
      cell: (row) => (
        <>
          {nameOf(row)}{" "}
          {row.correction && (
            <Button
              kind="quiet"
              aria-label={`Reset ${nameOf(row)}`}
              onClick={() => correct([row], undefined)}
            >
              Reset
            </Button>
          )}
        </>
      ),
    },
    {
      label: "Vehicles",
      figures: true,
      value: ({ count }) => count,
      text: () => "",
      cell: ({ count }) => formatNumber(count),
    },
    {
      label: "Class",
      value: (row) => (row.class ? classLabel(row.class) : `Left out: ${row.reason}`),
      cell: (row) => (
        <CellSelect
          label={`Class of ${nameOf(row)}`}
          options={KINDS}
          value={row.correction?.leaveOut ? OUT : (row.correction?.class ?? row.class ?? OUT)}
          note={
            !row.correction?.leaveOut &&
            (row.reason ?? (row.assumed.includes("class") && "assumed"))
          }
          onChange={(value) => correct([row], kindChange(value))}
        />
      ),
    },
    {
      label: "Fuel",
      value: ({ fuel }) => fuel && FUEL_LABELS[fuel],
      cell: (row) =>
        row.fuel ? (
          <CellSelect
            label={`Fuel of ${nameOf(row)}`}
            options={FUEL_CHOICES}
            value={row.correction?.fuel ?? row.fuel}
            note={row.assumed.includes("fuel") && "assumed"}
            onChange={(value) => correct([row], fuelChange(value))}
          />
        ) : (
          ""
        ),
    },
  ];
}

function Together({ rows, correct }: { rows: readonly Row[]; correct: Correct }): JSX.Element {
  const all = `all ${formatNumber(rows.length)} found`;
  const pick = (
    what: string,
    options: readonly Choice[],
    change: typeof kindChange,
  ): JSX.Element => (
    <CellSelect
      label={`${what} of ${all}`}
      options={[{ value: "", label: `${what} of ${all}…` }, ...options]}
      value=""
      onChange={(value) => value && correct(rows, change(value))}
    />
  );
  return (
    <div class="row">
      {pick("Class", KINDS, kindChange)}
      {pick("Fuel", FUEL_CHOICES, fuelChange)}
    </div>
  );
}

interface Props {
  store: Store;
  fleet: ListFleet;
  values: ListValue[];
}

export function Descriptions({ store, fleet, values }: Props): JSX.Element {
  const [filter, setFilter] = useState<Filter>("all");
  const corrections = new Map(Object.entries(fleet.options.corrections ?? {}));
  const all = values.map(
    (value): Row => ({ ...value, correction: corrections.get(value.description) }),
  );
  const correct: Correct = (rows, change) => {
    const next = new Map(corrections);
    for (const { description, correction } of rows) {
      if (change) next.set(description, { ...correction, ...change });
      else next.delete(description);
    }
    const options = { ...fleet.options, corrections: Object.fromEntries(next) };
    store.edit({ fleet: { ...fleet, options } }, "a correction");
  };
  // A corrected row stays in view, or the next would slide under the keyboard's focus.
  const rows = all.filter((row) => row.correction || FILTERS[filter].has(row));
  const columns = useMemo(() => columnsOf(correct), [fleet]);
  const filters = (Object.keys(FILTERS) as Filter[]).flatMap((value) => {
    const { length } = all.filter(FILTERS[value].has);
    return length > 0 || value === filter
      ? { value, label: `${FILTERS[value].label} (${formatNumber(length)})` }
      : [];
  });
  return (
    <section class="stack descriptions" aria-labelledby="descriptions-title">
      <div>
        <h2 id="descriptions-title">Check what each description means</h2>
        <p class="figure-subtitle">
          Largest first. A change applies to every vehicle with that description.
          {values.length > PAGE_SIZE && " Search to change many at once."}
        </p>
      </div>
      <LongTable
        label="descriptions"
        rows={rows}
        columns={columns}
        pageSize={PAGE_SIZE}
        withFound={(found) => found.length > 1 && <Together rows={found} correct={correct} />}
      >
        {filters.length > 1 && (
          <Segmented
            label="Descriptions to show"
            options={filters}
            value={filter}
            onChange={setFilter}
          />
        )}
      </LongTable>
    </section>
  );
}
