/** Assumptions that the plan on show leans on so hard that its reader must be told. */
import type { JSX } from "preact";
import { CLASS_IDS } from "#fleetmix/inventory";
import { hasLimit, type ResolvedGroup } from "#fleetmix/plan";
import { formatNumber, planYearLabel } from "#fleetmix/report";
import { Button } from "../../kit/Button.tsx";
import { useCurrent } from "../../kit/Results.tsx";
import { classesOf } from "../inputs/Inputs.tsx";
import type { Store } from "../state/store.ts";
import type { Work } from "../state/work.ts";
import type { View } from "../state/worker.ts";

/** The plan must not pass for a quotation while no vehicle's price is the user's own. */
export function PriceCaveat({ work: { fleet, settings } }: { work: Work }): JSX.Element | null {
  const hasOwn = CLASS_IDS.some((id) =>
    Object.keys(settings.edits[id] ?? {}).some((key) => key.endsWith(".price")),
  );
  if (hasOwn || fleet?.kind === "request") return null;
  const { currency, exchangeRate } = settings.units;
  return (
    <p class="limits caution">
      <strong>Every vehicle’s price is assumed.</strong> These are typical US ones
      {exchangeRate !== 1 && `, converted to ${currency}, and yours may be far from them`}.{" "}
      <span class="no-print">Put in your own under Prices and use.</span>
    </p>
  );
}

const canGoElectric = ({ scenario, lives }: ResolvedGroup): boolean =>
  scenario.technologies.some(
    ({ id, maxShareOfWork = 1 }) =>
      lives[id].zeroEmission && lives[id].forSale && maxShareOfWork >= 1,
  );

/** Under a mandate, work that only an engine can do keeps old vehicles on the road. */
export function RangeCaveat({
  store,
  view,
  work,
}: {
  store: Store;
  view: View;
  work: Work;
}): JSX.Element | null {
  const current = useCurrent();
  const { plan, answer } = view;
  const { overdue } = answer.years[plan.years - 1];
  const keepsOld = overdue > 0 && hasLimit(plan.limits, "zeroEmissionPurchaseShare");
  const matters = keepsOld || answer.remedy?.obstacles.includes("technology");
  if (!matters || work.fleet?.kind === "request" || plan.groups.every(canGoElectric)) return null;
  const lift = (): void => {
    const { edits } = store.settings.peek();
    const lifted = classesOf(store).map((id) => [
      id,
      { ...edits[id], "bev.forSale": 1, "bev.rangeShare": 1 },
    ]);
    store.setSettings(
      { edits: { ...edits, ...Object.fromEntries(lifted) } },
      "the range of electric vehicles",
    );
  };
  return (
    <p class="limits caution">
      <strong>Some work is taken to be beyond an electric vehicle.</strong> Each class has a share
      of its work within range, and the rest needs an engine.{" "}
      {keepsOld &&
        `That can keep old vehicles on: ${formatNumber(overdue)} ${overdue === 1 ? "is" : "are"} overdue in ${planYearLabel(plan, plan.years - 1)}. `}
      <span class="no-print">
        <Button kind="quiet" disabled={!current} onClick={lift}>
          Let electric vehicles do it all
        </Button>
      </span>
    </p>
  );
}
