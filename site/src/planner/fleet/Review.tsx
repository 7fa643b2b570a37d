/** The second step: what was read and assumed, or the typed groups, before anything is planned on it. */
import type { JSX } from "preact";
import { assumedSentence, listSentence } from "#fleetmix/report";
import { capitalised, DISTANCE_UNITS } from "#fleetmix/scenario";
import { Activity } from "../../kit/Activity.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { Results } from "../../kit/Results.tsx";
import { Country, StartDate } from "../inputs/Units.tsx";
import type { Store } from "../state/store.ts";
import type { ListFleet } from "../state/work.ts";
import { Descriptions } from "./Descriptions.tsx";
import { Overview } from "./Overview.tsx";
import { Rows } from "./Rows.tsx";
import { TypedGroups } from "./TypedGroups.tsx";

const DISTANCES = (["mile", "km"] as const).map((value) => ({
  value,
  label: capitalised(DISTANCE_UNITS[value].many),
}));

const Onward = (): JSX.Element => (
  <a class="button primary onward" href="#plan">
    See the plan
  </a>
);

function ListReview({ store, fleet }: { store: Store; fleet: ListFleet }): JSX.Element {
  const review = store.review.value;
  const [kept, ...leftOut] = review ? listSentence(review).split(/(?<=\.) /) : [];
  const hasVehicles = !!review?.vehicles.length;
  const notes = review
    ? [assumedSentence(review.vehicles), ...review.warnings].filter(Boolean)
    : [];
  return (
    <>
      <header>
        <div>
          <p class="source-name">{fleet.name}</p>
          <h1 data-status={store.reading.status.value}>
            {kept?.replace(/\.$/, "") ?? "Reading your list"}
          </h1>
          <p>{leftOut.join(" ")}</p>
        </div>
        {hasVehicles && <Onward />}
      </header>
      <div class="review-activity">
        {store.reading.status.value !== "invalid" && (
          <Activity of={store.reading} doing="Reading" />
        )}
      </div>
      {store.reading.problems.value.map(({ message }) => (
        <Notice
          key={message}
          kind="error"
          title="The list cannot be read this way. Undo takes back the last change."
        >
          {message}
        </Notice>
      ))}
      <div class="basics field-grid">
        <Country store={store} />
        {(review?.columns.odometer ?? review?.columns.distancePerYear) && (
          <SelectField
            name="list.distanceUnit"
            label="Unlabelled distances are in"
            help="A heading that names its own unit is read in that unit."
            options={DISTANCES}
            value={fleet.options.distanceUnit ?? store.settings.value.units.distanceUnit}
            onChange={(distanceUnit) =>
              store.edit(
                { fleet: { ...fleet, options: { ...fleet.options, distanceUnit } } },
                "the list’s unit",
              )
            }
          />
        )}
        <StartDate store={store} />
      </div>
      {review && (
        <>
          {notes.length > 0 && (
            <Notice kind="warning" title="Worth a look">
              <ul>
                {notes.map((note) => (
                  <li key={note}>{note}</li>
                ))}
              </ul>
            </Notice>
          )}
          <Rows key={fleet.data} store={store} fleet={fleet} review={review} />
          {hasVehicles && (
            <Results of={store.reading}>
              <Overview vehicles={review.vehicles} start={store.settings.value.start} />
            </Results>
          )}
          <Descriptions store={store} fleet={fleet} values={review.values} />
          <p>{hasVehicles && <Onward />}</p>
        </>
      )}
    </>
  );
}

export function Review({ store }: { store: Store }): JSX.Element {
  const fleet = store.fleet.value;
  const vehicles = store.vehicles.value;
  return (
    <div class="review stack">
      {fleet?.kind === "list" && <ListReview store={store} fleet={fleet} />}
      {fleet?.kind === "groups" && vehicles && (
        <>
          <header>
            <div>
              <h1>What do you run?</h1>
              <p>Rough figures will do. Each group’s vehicles are spread evenly over its ages.</p>
            </div>
          </header>
          <div class="basics field-grid">
            <Country store={store} />
            <StartDate store={store} />
          </div>
          <TypedGroups store={store} groups={fleet.groups} />
          <p>
            <Onward />
          </p>
          <Overview vehicles={vehicles} start={store.settings.value.start} />
        </>
      )}
      {fleet?.kind === "request" && (
        <header>
          <div>
            <p class="source-name">{fleet.name}</p>
            <h1>There is no list to review</h1>
            <p>This fleet came already in groups. The plan shows each of them.</p>
          </div>
          <Onward />
        </header>
      )}
    </div>
  );
}
