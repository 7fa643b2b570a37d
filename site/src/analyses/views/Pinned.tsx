import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import {
  averagedOver,
  costsCompare,
  type PinnedPair,
  pinFinding,
  pinnedInputsTable,
  pinnedResultsTable,
  unconverged,
} from "#fleetmix/report";
import { convertUnits, displayOf, queryFromRequest } from "#fleetmix/scenario";
import { readLink } from "../../calculator/link.ts";
import { Figure } from "../../charts/Figure.tsx";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { useCurrent } from "../../kit/Results.tsx";
import type { Answered } from "../jobs/useJob.ts";
import { choose, place } from "../place.ts";
import { Finding, JobView, type ViewProps } from "./JobView.tsx";

const STORAGE_KEY = "fleetmix-pin";

/** The pin is a link's query. The address holds it, and so does the browser tab, for other links. */
function store(pin: string | undefined): void {
  try {
    if (pin) sessionStorage.setItem(STORAGE_KEY, pin);
    else sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // With storage switched off, the address alone holds it.
  }
}

function stored(): string | undefined {
  try {
    return sessionStorage.getItem(STORAGE_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

function setPin(to?: ViewProps): void {
  const query = to && queryFromRequest(to.request, to.presetId);
  if (to) query?.set("preset", to.presetId);
  store(query?.toString());
  choose({ pin: query?.toString() });
}

function Figures({ request, result: [pinned, latest] }: Answered<"pair">): JSX.Element {
  const pair: PinnedPair = [pinned, { ...latest, request }];
  const changes = pinnedInputsTable(pinned.request, request);
  const source = { about: request, notes: [["pinned", JSON.stringify(pinned.request)]] };
  const same = changes.rows.length === 0;
  return (
    <>
      <Finding
        finding={
          same ? "Pinned. Now change any input, and see here what it does" : pinFinding(pair)
        }
        warnings={unconverged(pair)}
      >
        {!costsCompare(pair) &&
          "The two differ in currency or horizon, so their costs are not subtracted."}
      </Finding>
      {!same && <Figure title="What changed" {...source} table={changes} />}
      <Figure
        title="Side by side"
        subtitle={`Each under its own optimal policy. Fuel, CO₂ and purchases are for an average year ${[...new Set(pair.map((side) => averagedOver(side.request)))].join(" if pinned, and now ")}.`}
        {...source}
        table={pinnedResultsTable(pair)}
      />
    </>
  );
}

function Comparing({ pin, ...now }: ViewProps & { pin: string }): JSX.Element {
  const { request, onApply } = now;
  const { fuelUnit, distanceUnit } = displayOf(request.scenario);
  const link = useMemo(() => readLink(pin), [pin]);
  const pinned = useMemo(
    () => convertUnits(link.request, { fuelUnit, distanceUnit }),
    [link, fuelUnit, distanceUnit],
  );
  const disabled = !useCurrent();
  const swap = (): void => {
    onApply(link.request, link.presetId);
    setPin(now);
  };
  return (
    <JobView
      question={{ name: "pair", request, options: { pinned } }}
      doing="Solving both"
      show={Figures}
    >
      <Button disabled={disabled} onClick={() => setPin(now)}>
        Pin this one instead
      </Button>
      <Button disabled={disabled} onClick={swap}>
        Swap the two
      </Button>
      <Button kind="quiet" onClick={() => setPin()}>
        Unpin
      </Button>
      {link.faults.length > 0 && (
        <Notice kind="warning" title="Part of the pinned scenario could not be used.">
          {link.faults.join(" ")}
        </Notice>
      )}
    </JobView>
  );
}

export function Pinned(props: ViewProps): JSX.Element {
  const named = place.value.chosen.pin;
  const pin = named ?? stored();
  const current = useCurrent();
  useEffect(() => {
    if (pin !== named) choose({ pin });
  }, [pin, named]);
  if (pin) return <Comparing {...props} pin={pin} />;
  return (
    <div class="analysis plain stack no-print">
      <Finding finding="Set two scenarios side by side">
        Pin the scenario as it stands, then change any input or choose another starting point. The
        pin stays until you close this browser tab, and a copied link holds both.
      </Finding>
      <p>
        <Button kind="primary" disabled={!current} onClick={() => setPin(props)}>
          Pin this scenario
        </Button>
      </p>
    </div>
  );
}
