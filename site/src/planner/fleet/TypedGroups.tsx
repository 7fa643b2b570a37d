/** A fleet said roughly: a few groups, each with a count and a range of ages. */
import type { JSX } from "preact";
import { assumptionsOf, CLASS_IDS, MAX_COUNT, type TypedGroup } from "#fleetmix/inventory";
import { DISTANCE_UNITS, VEHICLE_CLASSES } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { boxText, NumberField } from "../../kit/NumberField.tsx";
import { between } from "../inputs/boxes.ts";
import type { Store } from "../state/store.ts";
import { MAX_TYPED_GROUPS } from "../state/work.ts";
import { CLASS_CHOICES, FUEL_CHOICES } from "./choices.ts";

export const FIRST_GROUP: TypedGroup = {
  class: "van",
  fuel: "diesel",
  count: 10,
  ageFrom: 1,
  ageTo: 10,
};

interface Props {
  store: Store;
  groups: TypedGroup[];
}

function Group({ store, groups, index }: Props & { index: number }): JSX.Element {
  const group = groups[index];
  const context = `Group ${index + 1}`;
  const settings = store.settings.value;
  const set = (changes: Partial<TypedGroup>): void =>
    store.edit(
      { fleet: { kind: "groups", groups: groups.with(index, { ...group, ...changes }) } },
      context,
    );
  const box = (key: "count" | "ageFrom" | "ageTo" | "distancePerYear") => ({
    draft: store.draft,
    name: `groups.${index}.${key}`,
    kind: "amount" as const,
    inline: false,
    context,
    value: group[key],
    onChange: (value: number) => set({ [key]: value }),
  });
  const usual = assumptionsOf(group.class, settings).find(({ key }) => key === "milesPerYear");
  return (
    <li>
      <NumberField {...box("count")} label="How many" check={between(1, MAX_COUNT, "", true)} />
      <SelectField
        name={`groups.${index}.class`}
        context={context}
        label="Kind"
        options={CLASS_CHOICES}
        value={group.class}
        onChange={(id) => set({ class: id })}
      />
      <SelectField
        name={`groups.${index}.fuel`}
        context={context}
        label="Fuel"
        options={FUEL_CHOICES}
        value={group.fuel}
        onChange={(fuel) => set({ fuel })}
      />
      <NumberField {...box("ageFrom")} label="Age of the newest" check={between(0, 60, "", true)} />
      <NumberField {...box("ageTo")} label="Age of the oldest" check={between(0, 60, "", true)} />
      <NumberField
        {...box("distancePerYear")}
        label="Each drives"
        suffix={`${DISTANCE_UNITS[settings.units.distanceUnit].short} a year`}
        placeholder={boxText(usual?.value, { kind: "amount" })}
        check={between(1, 500_000)}
        onClear={() => set({ distancePerYear: undefined })}
      />
      {groups.length > 1 && (
        <Button
          kind="quiet"
          aria-label={`Remove group ${index + 1}`}
          onClick={() =>
            store.replace(
              { fleet: { kind: "groups", groups: groups.toSpliced(index, 1) } },
              "removing a group",
            )
          }
        >
          Remove
        </Button>
      )}
    </li>
  );
}

export function TypedGroups({ store, groups }: Props): JSX.Element {
  const add = (): void => {
    const id = CLASS_IDS.find((one) => groups.every((group) => group.class !== one)) ?? "van";
    const { fuel, years } = VEHICLE_CLASSES[id];
    const group = { ...FIRST_GROUP, class: id, fuel, ageTo: years };
    store.edit({ fleet: { kind: "groups", groups: [...groups, group] } }, "adding a group");
    setTimeout(() => document.getElementsByName(`groups.${groups.length}.count`)[0]?.focus());
  };
  return (
    <section class="stack" aria-label="Your groups">
      <ol class="typed-groups">
        {groups.map((_, index) => (
          <Group key={index} store={store} groups={groups} index={index} />
        ))}
      </ol>
      <p>
        <Button disabled={groups.length >= MAX_TYPED_GROUPS} onClick={add}>
          Add a group
        </Button>
      </p>
    </section>
  );
}
