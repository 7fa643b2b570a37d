/** The limits, as a manager says them. */
import type { JSX } from "preact";
import { MAX_YEARS, type Target } from "#fleetmix/plan";
import { formatNumber, planYearLabel } from "#fleetmix/report";
import { CheckField, type Choice, SelectField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import type { Store } from "../state/store.ts";
import { Budget } from "./Budget.tsx";
import { between, percentField } from "./boxes.ts";
import { Goal } from "./Goal.tsx";

/** The years that a plan can show, and the one chosen even if the start has moved past it. */
function yearChoices(start: string, chosen?: number): Choice[] {
  const first = Number.parseInt(start, 10);
  const years = Array.from({ length: MAX_YEARS }, (_, index) => first + index);
  return [...new Set([...years, chosen ?? first])]
    .sort()
    .map((year) => ({ value: String(year), label: planYearLabel({ start }, year - first) }));
}

const TARGETS = {
  purchases: {
    label: "Buy zero-emission",
    help: "The least share of the vehicles bought in each year. Under this rule, a vehicle that burns fuel serves its whole cycle, so that the plan does not stock up before it applies.",
    share: "Share of purchases",
    year: "From",
    first: { share: 1, inYears: 2 },
  },
  fleet: {
    label: "Make the fleet zero-emission",
    help: "The least share of the vehicles held, in that year and after it.",
    share: "Share of the fleet",
    year: "By",
    first: { share: 0.5, inYears: 9 },
  },
  co2: {
    label: "Cut CO₂",
    help: "Against a year of today’s fleet, with the grid’s CO₂ included. It holds in that year and after it.",
    share: "Less than today",
    year: "By",
    first: { share: 0.4, inYears: 9 },
  },
};

function TargetGoal({ store, name }: { store: Store; name: keyof typeof TARGETS }): JSX.Element {
  const { label, help, first, ...words } = TARGETS[name];
  const { start, years } = store.settings.value;
  const today = store.planning.shown.value?.result.today.co2Tonnes;
  const year = Number.parseInt(start, 10) + Math.min(first.inYears, years - 1);
  /** A limit is only sure to be met in the years shown, so they grow to reach it. */
  const setYear = (goal: Target): void => {
    const reach = Math.min(MAX_YEARS, goal.year - Number.parseInt(start, 10) + 1);
    const settings = { ...store.settings.peek(), years: Math.max(years, reach) };
    store.edit({ settings, goals: { ...store.goals.peek(), [name]: goal } }, label);
  };
  return (
    <Goal store={store} name={name} label={label} help={help} first={{ share: first.share, year }}>
      {(goal: Target, set) => (
        <>
          <NumberField
            draft={store.draft}
            name={`${name}.share`}
            context={label}
            label={words.share}
            {...percentField(goal.share, (share) => set({ share }))}
            check={between(0, 100, "%")}
            slider={{ min: 0, max: 100, step: 5 }}
          />
          <SelectField
            inline
            name={`${name}.year`}
            context={label}
            label={words.year}
            options={yearChoices(start, goal.year)}
            value={String(goal.year)}
            onChange={(text) => setYear({ ...goal, year: Number(text) })}
          />
          {goal.year >= Number.parseInt(start, 10) + years && (
            <p class="field-warning">That is after the years shown, so it may not be met.</p>
          )}
          <CheckField
            name={`${name}.evenSteps`}
            context={label}
            label="In even steps until then"
            value={goal.evenSteps ?? false}
            onChange={(evenSteps) => set({ evenSteps })}
          />
          {name === "co2" && today !== undefined && (
            <p class="field-help">Today’s fleet emits {formatNumber(today)} tonnes a year.</p>
          )}
        </>
      )}
    </Goal>
  );
}

const NEVER: Choice = { value: "", label: "Never" };

function Depot({ store }: { store: Store }): JSX.Element {
  const label = "Charging is limited";
  const { start } = store.settings.value;
  return (
    <Goal
      store={store}
      name="depot"
      label={label}
      help="The most zero-emission vehicles that your depots’ power can charge, those that you have included."
      first={{
        vehicles: Math.ceil(
          (store.planning.shown.value?.result.answer.years[0].vehicles ?? 40) / 4,
        ),
      }}
    >
      {({ vehicles, until }, set) => (
        <>
          <NumberField
            draft={store.draft}
            name="depot.vehicles"
            kind="amount"
            context={label}
            label="Room for"
            suffix="vehicles"
            value={vehicles}
            check={between(0, 1e6, "", true)}
            onChange={(value) => set({ vehicles: value })}
          />
          <SelectField
            inline
            name="depot.until"
            context={label}
            label="The limit is lifted"
            options={[NEVER, ...yearChoices(start, until)]}
            value={String(until ?? "")}
            onChange={(text) => set({ until: Number(text) || undefined })}
          />
        </>
      )}
    </Goal>
  );
}

export function Goals({ store }: { store: Store }): JSX.Element {
  return (
    <div>
      <Budget store={store} />
      <TargetGoal store={store} name="purchases" />
      <TargetGoal store={store} name="co2" />
      <TargetGoal store={store} name="fleet" />
      <Depot store={store} />
    </div>
  );
}
