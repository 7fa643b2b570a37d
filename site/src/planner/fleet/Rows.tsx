/** The list's columns and rows, for when a correction by description is not enough. */
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Review as Reading } from "#fleetmix/inventory";
import { rowTable } from "#fleetmix/report";
import { Preview } from "../../import/Preview.tsx";
import { Disclosure } from "../../kit/Disclosure.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { Results } from "../../kit/Results.tsx";
import { Listing } from "../Listing.tsx";
import type { Store } from "../state/store.ts";
import type { ListFleet } from "../state/work.ts";

interface Props {
  store: Store;
  fleet: ListFleet;
  review: Reading;
}

export function Rows({ store, fleet, review }: Props): JSX.Element {
  const { class: kind, model, make } = review.columns;
  const unnamed = !(kind ?? model ?? make);
  const [open, setOpen] = useState({
    columns: unnamed || review.vehicles.length === 0,
    rows: false,
  });
  const table = useMemo(() => open.rows && rowTable(review), [review, open.rows]);
  const { corrections, distanceUnit } = fleet.options;
  return (
    <div>
      {unnamed && (
        <Notice kind="warning" title="No column says what the vehicles are.">
          Choose the columns below, or set the class of them all under the descriptions.
        </Notice>
      )}
      <Disclosure
        title="Columns"
        hint={`Using ${Object.values(review.columns).join(", ") || "none"}`}
        open={open.columns}
        onToggle={(columns) => setOpen({ ...open, columns })}
      >
        {open.columns && (
          <Preview
            preview={review.preview}
            options={fleet.options}
            onChange={(options) =>
              store.edit(
                { fleet: { ...fleet, options: { ...options, corrections, distanceUnit } } },
                "a choice of columns or rows",
              )
            }
          />
        )}
      </Disclosure>
      <Disclosure
        title="Every row"
        hint="As it was read, or why it was left out"
        open={open.rows}
        onToggle={(rows) => setOpen({ ...open, rows })}
      >
        {table && (
          <Results of={store.reading} class="every-row">
            <Listing label="rows" table={table} filter="leftOut" />
          </Results>
        )}
      </Disclosure>
    </div>
  );
}
