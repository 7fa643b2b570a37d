import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { outcomeWork } from "#fleetmix/analysis";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { convertUnits, displayOf, loadRequest, saveRequest } from "#fleetmix/scenario";
import { Figure } from "../../charts/Figure.tsx";
import { Button } from "../../kit/Button.tsx";
import { runTask, SEED } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";
import {
  changesTable,
  costsCompare,
  type Pair,
  pinFinding,
  resultsTable,
} from "./pinned-tables.ts";

const STORAGE_KEY = "fleetmix-pinned";

function storedPin(): ResolvedRequest | undefined {
  try {
    const text = sessionStorage.getItem(STORAGE_KEY);
    return text ? loadRequest(text) : undefined;
  } catch {
    return undefined;
  }
}

const pin = signal(storedPin());

function setPin(request: ResolvedRequest | undefined): void {
  pin.value = request;
  try {
    if (request) sessionStorage.setItem(STORAGE_KEY, saveRequest(request));
    else sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // With storage switched off, the pin lasts until the page is left.
  }
}

function Result({ request, result: [pinned, latest] }: ResultProps<Pair>): JSX.Element {
  const pair: Pair = [pinned, { ...latest, request }];
  const changes = changesTable(pinned.request, request);
  const source = { about: request, notes: [["pinned", JSON.stringify(pinned.request)]] };
  const same = changes.rows.length === 0;
  return (
    <>
      <Finding
        title={same ? "Pinned. Now change any input, and see here what it does" : pinFinding(pair)}
      >
        {!costsCompare(pair) &&
          "The two differ in currency or horizon, so their costs are not subtracted."}
      </Finding>
      <Unconverged of={pair} />
      {!same && <Figure title="What changed" {...source} table={changes} />}
      <Figure
        title="Side by side"
        subtitle="Each under its own optimal policy. Fuel, CO₂ and purchases are for an average year."
        {...source}
        table={resultsTable(pair)}
      />
    </>
  );
}

function Comparing({
  request,
  pinned,
  onApply,
}: ViewProps & { pinned: ResolvedRequest }): JSX.Element {
  const { fuelUnit, distanceUnit } = displayOf(request.scenario);
  const converted = useMemo(
    () => convertUnits(pinned, { fuelUnit, distanceUnit }),
    [pinned, fuelUnit, distanceUnit],
  );
  const job = useJob<Pair>({
    request,
    key: ["pinned", converted],
    work: () => outcomeWork(converted) + outcomeWork(request),
    run(stop) {
      const side = async (one: ResolvedRequest): Promise<Pair[0]> => ({
        request: one,
        ...(await runTask("outcomeWithYear", [one, SEED], stop)),
      });
      return Promise.all([side(converted), side(request)]);
    },
  });
  const swap = (): void => {
    setPin(request);
    onApply(pinned);
  };
  return (
    <JobView job={job} doing="Solving both" show={Result}>
      <Button onClick={() => setPin(request)}>Pin this one instead</Button>
      <Button onClick={swap}>Swap the two</Button>
      <Button kind="quiet" onClick={() => setPin(undefined)}>
        Unpin
      </Button>
    </JobView>
  );
}

export function Pinned(props: ViewProps): JSX.Element {
  if (pin.value) return <Comparing {...props} pinned={pin.value} />;
  return (
    <div class="analysis plain stack no-print">
      <Finding title="Set two scenarios side by side">
        Pin the scenario as it stands, then change any input or choose another starting point. The
        pin stays until you close this browser tab.
      </Finding>
      <p>
        <Button kind="primary" onClick={() => setPin(props.request)}>
          Pin this scenario
        </Button>
      </p>
    </div>
  );
}
