/** The plan's side panel: limits first, then everything that is assumed. */
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { assumptionsOf, CLASS_IDS, type Scope } from "#fleetmix/inventory";
import { hasLimit, LIMIT_NAMES, LIMIT_WORDS } from "#fleetmix/plan";
import { monthText } from "#fleetmix/report";
import { type ClassId, classLabel, DISTANCE_UNITS, FUEL_UNITS, listOf } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { Disclosure } from "../../kit/Disclosure.tsx";
import type { Store } from "../state/store.ts";
import type { RequestFleet } from "../state/work.ts";
import { Assumptions } from "./Assumptions.tsx";
import { Goals } from "./Goals.tsx";
import { StartDate, Units, YearsShown } from "./Units.tsx";

interface SectionProps {
  store: Store;
  title: string;
  hint: ComponentChildren;
  /** The start of its fields' names. It opens itself when one of them is at fault. */
  holds: string[];
  children: ComponentChildren;
}

function Section({ store, title, hint, holds, children }: SectionProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const faulty = store.faults.value.some(({ path }) =>
    holds.some((start) => path.startsWith(start)),
  );
  useLayoutEffect(() => {
    if (faulty) setOpen(true);
  }, [faulty, open]);
  return (
    <Disclosure title={title} hint={hint} open={open} onToggle={setOpen}>
      {open && <div class="inputs">{children}</div>}
    </Disclosure>
  );
}

function AssumedSection({
  store,
  scope,
  title,
}: {
  store: Store;
  scope: Scope;
  title: string;
}): JSX.Element {
  const own = assumptionsOf(scope, store.settings.value).filter(({ assumed }) => !assumed).length;
  const hint = own > 0 ? <span class="edited">{own} of your own</span> : "Assumed";
  return (
    <Section store={store} title={title} hint={hint} holds={[`edits.${scope}.`]}>
      <Assumptions store={store} scope={scope} title={scope === "fleet" ? undefined : title} />
    </Section>
  );
}

/** Those that the fleet has, as last read. */
export function classesOf(store: Store): ClassId[] {
  const vehicles = store.review.value?.vehicles ?? store.vehicles.value ?? [];
  const present = new Set(vehicles.map((vehicle) => vehicle.class));
  return CLASS_IDS.filter((id) => present.has(id));
}

function GivenGroups({ store, fleet }: { store: Store; fleet: RequestFleet }): JSX.Element {
  const { request } = fleet;
  const own = LIMIT_NAMES.filter((name) => hasLimit(request.limits, name));
  const drop = (): void =>
    store.edit({ fleet: { ...fleet, request: { ...request, limits: {} } } }, "dropping its limits");
  return (
    <>
      {own.length > 0 && (
        <p class="field-help">
          The file has its own {listOf(own.map((name) => LIMIT_WORDS[name]))}. A limit ticked above
          takes the place of the file’s.{" "}
          <Button kind="quiet" onClick={drop}>
            Drop the file’s limits
          </Button>
        </p>
      )}
      <YearsShown store={store} />
      <p class="field-help">
        These groups came with their own prices. To change a price, start from a list, from typed
        groups, or from a plan that was saved on this page.
      </p>
    </>
  );
}

export function Inputs({ store }: { store: Store }): JSX.Element {
  const { start, years, units } = store.settings.value;
  const fleet = store.fleet.value;
  const unitNames = [
    units.currency,
    DISTANCE_UNITS[units.distanceUnit].short,
    FUEL_UNITS[units.fuelUnit].short,
  ];
  return (
    <section class="sidebar no-print" aria-labelledby="limits-title">
      <div class="sidebar-head">
        <h2 id="limits-title" tabIndex={-1}>
          Your limits
        </h2>
      </div>
      <Goals store={store} />
      {fleet?.kind === "request" ? (
        <GivenGroups store={store} fleet={fleet} />
      ) : (
        <>
          <div>
            <Section
              store={store}
              title="Dates"
              hint={`${years} ${years === 1 ? "year" : "years"} from ${monthText(start)}`}
              holds={["start.", "years"]}
            >
              <StartDate store={store} />
              <YearsShown store={store} />
            </Section>
            <Section store={store} title="Units" hint={unitNames.join(", ")} holds={["units."]}>
              <Units store={store} />
            </Section>
          </div>
          <div class="sidebar-head">
            <h2>Prices and use</h2>
          </div>
          <p class="field-help">Typical US figures stand in until you put in your own.</p>
          <div>
            <AssumedSection store={store} scope="fleet" title="Fuel and money" />
            {classesOf(store).map((id) => (
              <AssumedSection key={id} store={store} scope={id} title={classLabel(id)} />
            ))}
          </div>
        </>
      )}
    </section>
  );
}
