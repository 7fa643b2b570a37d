import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { fleetAfter, fuelPriceText, vehicleCount } from "#fleetmix/report";
import { countOf, listOf, MONTH_NAMES, nameOf } from "#fleetmix/scenario";
import { FanFigure } from "../../charts/FanFigure.tsx";
import { PolicyMap } from "../../charts/PolicyMap.tsx";
import { YearFigure } from "../../charts/YearFigure.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { LearnLink } from "../LearnLink.tsx";
import type { View } from "../solving/view.ts";
import type { Store } from "../store.ts";
import { Costs } from "./Costs.tsx";

interface Props {
  store: Store;
  view: View;
}

function Axes({ store, view: { request, map } }: Props): JSX.Element {
  const options = map.choices.map((value) => ({ value, label: nameOf(request.scenario, value) }));
  // A choice counts at once, though its map may be still to come.
  const wanted = store.mapOptions.value.ids;
  const ids =
    wanted?.length === 2 && wanted.every((id) => map.choices.includes(id)) ? wanted : map.ids;
  const choose = (axis: number, id: string): void =>
    store.showMap({ ids: ids[1 - axis] === id ? ids.toReversed() : ids.with(axis, id) });
  return (
    <div class="map-axes">
      {["Across", "Up"].map((label, axis) => (
        <SelectField
          key={label}
          inline
          label={label}
          context="Map"
          value={ids[axis]}
          options={options}
          onChange={(id) => choose(axis, id)}
        />
      ))}
    </div>
  );
}

function heldNote({ request, answer, map }: View): string {
  const { scenario } = request;
  const held = scenario.technologies.flatMap(({ id, name, worn }) => [
    ...(map.choices.includes(id) && !map.ids.includes(id)
      ? [vehicleCount(countOf(fleetAfter(request, answer), id), name)]
      : []),
    ...(worn ? [vehicleCount(Math.round(countOf(answer.wornTarget, id)), name, true)] : []),
  ]);
  return held.length > 0 ? ` The rest of the fleet is held as planned: ${listOf(held)}.` : "";
}

function FleetMap({ store, view }: Props): JSX.Element {
  const { request, map } = view;
  const { scenario, state } = request;
  const target = useMemo(() => fleetAfter(request, view.answer), [view]);
  const inputs = store.request.value;
  // While another scenario is being solved, this map's technologies may be gone.
  const movable = map.ids.every((id) => inputs.scenario.technologies.some((one) => one.id === id));
  return (
    <PolicyMap
      title="What to do from any starting fleet"
      subtitle={
        <>
          The best move in {MONTH_NAMES[state.month - 1]} at {fuelPriceText(scenario, state.price)}.{" "}
          <span class="no-print needs-script">The dot is your fleet: drag it to try another.</span>
        </>
      }
      note={
        <>
          Solid colour means buy, and hatching sell. In between, no trade saves as much as it costs.
          {heldNote(view)} <LearnLink to="policy">How to read this map</LearnLink>
        </>
      }
      controls={map.choices.length > 2 && <Axes store={store} view={view} />}
      request={request}
      map={map}
      target={target}
      fleet={inputs.state.fleet}
      onMove={(counts) => {
        if (!movable) return;
        const fleet = { ...inputs.state.fleet, ...counts };
        store.draft.act("map", "moving the fleet on the map", () => {
          // Neither axis may change under the user's hand.
          store.showMap({ ids: map.ids });
          store.edit({ ...inputs, state: { ...inputs.state, fleet } });
        });
      }}
      onDrag={(dragging) => {
        store.draft.finish();
        store.showMap({ upTo: dragging ? map.upTo : undefined });
      }}
    />
  );
}

export function Charts({ store }: { store: Store }): JSX.Element {
  const view = store.view.value;
  return (
    <section class="charts" aria-labelledby="charts-title">
      <h2 id="charts-title" class="visually-hidden">
        Charts
      </h2>
      {view && (
        <>
          {view.map.limits.curves.length > 0 && <FleetMap store={store} view={view} />}
          <div class="columns">
            <YearFigure request={view.request} year={view.year} />
            <FanFigure request={view.request} fan={view.fan} />
          </div>
          <Costs view={view} />
        </>
      )}
    </section>
  );
}
