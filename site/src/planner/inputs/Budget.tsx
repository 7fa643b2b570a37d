import type { JSX } from "preact";
import { CheckField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import type { Store } from "../state/store.ts";
import { between, percentField } from "./boxes.ts";
import { Goal } from "./Goal.tsx";

/** A slider's reach: up to three times the suggestion, in about 60 round steps. */
function budgetSlider(suggested: number) {
  const step = 10 ** Math.floor(Math.log10(suggested / 10));
  return { min: 0, max: Math.ceil((3 * suggested) / step) * step, step };
}

export function Budget({ store }: { store: Store }): JSX.Element {
  const suggested = store.planning.shown.value?.result.today.suggestedBudget;
  const context = "Budget";
  return (
    <Goal
      store={store}
      name="budget"
      label="Keep to a budget"
      help="It pays for vehicles and their chargers, less grants. Resale does not add to it. Without one, everything overdue is replaced at once."
      first={{}}
    >
      {({ amount, growth = 0, carriesOver = false }, set) => (
        <>
          <NumberField
            draft={store.draft}
            name="budget.amount"
            kind="amount"
            context={context}
            label={growth ? "In the first year" : "A year"}
            prefix={store.settings.value.units.currency}
            value={amount ?? suggested}
            check={between(0, 1e13)}
            slider={suggested ? budgetSlider(suggested) : undefined}
            onChange={(value) => set({ amount: value })}
            onClear={() => set({ amount: undefined })}
          />
          {amount === undefined && (
            <p class="field-help">A suggested level budget. Put in your own.</p>
          )}
          <NumberField
            draft={store.draft}
            name="budget.growth"
            context={context}
            label="Growing each year by"
            help="Prices in the plan do not rise with inflation, so give the growth above inflation if you know it."
            {...percentField(growth, (value) => set({ growth: value }))}
            check={between(-50, 50, "%")}
            onClear={() => set({ growth: undefined })}
          />
          <CheckField
            name="budget.carriesOver"
            context={context}
            label="Unspent money carries over"
            value={carriesOver}
            onChange={(value) => set({ carriesOver: value })}
          />
        </>
      )}
    </Goal>
  );
}
