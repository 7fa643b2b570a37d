import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { formatMoney, formatValue } from "#fleetmix/report";
import type { Scenario, Technology } from "#fleetmix/scenario";
import {
  addTechnology,
  awaitedTechnology,
  DISTANCE_UNITS,
  displayOf,
  ECONOMY_UNITS,
  economyOf,
  MAX_NAME_LENGTH,
  MAX_TECHNOLOGIES,
  NEW_TECHNOLOGIES,
  removeTechnology,
  setAwaited,
  setWearing,
  termsOf,
} from "#fleetmix/scenario";
import { technologyTone } from "../../charts/palette.ts";
import { Button } from "../../kit/Button.tsx";
import { CheckField, TextField } from "../../kit/fields.tsx";
import type { Store } from "../store.ts";
import { vehicleInputs } from "./groups.ts";
import { Input, InputList } from "./Input.tsx";
import { Section } from "./Section.tsx";
import { distanceInput, withTechnology } from "./vehicle.ts";

function summary(scenario: Scenario, technology: Technology): string {
  const units = displayOf(scenario);
  const price = formatMoney(technology.purchasePrice, units.currency);
  if (technology.arrivalChancePerMonth !== undefined) return `${price} · awaited`;
  if (technology.fuelPerMonth === 0) {
    const { kwhPerDistance } = termsOf(technology, units);
    const use = `${formatValue(kwhPerDistance)} kWh/${DISTANCE_UNITS[units.distanceUnit].short}`;
    return `${price} · ${kwhPerDistance > 0 ? use : "no fuel"}`;
  }
  const economy = formatValue(economyOf(technology.fuelPerMonth, units));
  return `${price} · ${economy} ${ECONOMY_UNITS[units.economyUnit].short}`;
}

function Vehicle({ store, technology }: { store: Store; technology: Technology }): JSX.Element {
  const request = store.request.value;
  const { id, name, worn } = technology;
  const specs = vehicleInputs(request, technology);
  const awaited = awaitedTechnology(request.scenario);
  return (
    <>
      <TextField
        inline
        label="Name"
        context={name}
        name={`technologies.${technology.id}.name`}
        value={name}
        maxLength={MAX_NAME_LENGTH}
        onChange={(text) =>
          store.edit(
            withTechnology(request, id, (one) => ({ ...one, name: text.trim() || name })),
            "the name",
          )
        }
      />
      <InputList store={store} specs={specs.usual} />
      {(awaited ?? technology) === technology && (
        <CheckField
          label="Not on sale yet"
          context={name}
          help="For a vehicle that may arrive later. The plan then weighs buying now against waiting. One type at most can be awaited."
          value={awaited === technology}
          onChange={(on) => store.edit(setAwaited(request, id, on))}
        />
      )}
      <InputList store={store} specs={specs.arrival} />
      <CheckField
        label="Costs more to run once worn"
        context={name}
        help="Adds a worn condition. Use turns sound vehicles into worn ones, which need more maintenance and resell for less."
        value={worn !== undefined}
        onChange={(on) => store.edit(setWearing(request, technology, on))}
      />
      <InputList store={store} specs={specs.worn} />
    </>
  );
}

export function Vehicles({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  const { technologies } = request.scenario;
  const [added, setAdded] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that was pressed may vanish, and must not take the keyboard's place with it.
  const keepFocus = (): void => heading.current?.focus({ preventScroll: true });
  return (
    <div>
      <h3 class="eyebrow group-title" ref={heading} tabIndex={-1}>
        Vehicles
      </h3>
      <div class="driving">
        <Input store={store} spec={distanceInput(request)} />
      </div>
      {technologies.map((technology) => (
        <Section
          key={technology.id}
          store={store}
          title={
            <span class={`tone-${technologyTone(technologies, technology.id)}`}>
              <span class="swatch" />
              {technology.name}
            </span>
          }
          hint={summary(request.scenario, technology)}
          holds={[`technologies.${technology.id}.`]}
          startOpen={technology.id === added}
        >
          {() => (
            <>
              {technology.id === added && (
                <p class="field-help">
                  These starting figures are guesses. Replace them with your own.
                </p>
              )}
              <Vehicle store={store} technology={technology} />
              {technologies.length > 1 && (
                <Button
                  onClick={() => {
                    keepFocus();
                    store.open(
                      { request: removeTechnology(request, technology.id) },
                      `removing ${technology.name}`,
                    );
                  }}
                >
                  Remove {technology.name}
                </Button>
              )}
            </>
          )}
        </Section>
      ))}
      <p class="add-vehicle row">
        {technologies.length === MAX_TECHNOLOGIES
          ? "Four types is the most that one plan can hold."
          : [
              "Add:",
              ...NEW_TECHNOLOGIES.map((kind) => (
                <Button
                  key={kind.id}
                  kind="quiet"
                  aria-label={`Add: ${kind.name}`}
                  onClick={() => {
                    const next = addTechnology(request, kind);
                    keepFocus();
                    setAdded(next.scenario.technologies.at(-1)?.id);
                    store.edit(next, `adding ${kind.name}`);
                  }}
                >
                  {kind.name}
                </Button>
              )),
            ]}
      </p>
    </div>
  );
}
