/** A class's figures, or those that all share. Each is marked as assumed until the user sets it. */
import { groups } from "d3-array";
import { Fragment, type JSX } from "preact";
import { type Assumption, assumptionsOf, type Scope } from "#fleetmix/inventory";
import { CheckField } from "../../kit/fields.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import type { Store } from "../state/store.ts";
import { assumptionText, between, percentField } from "./boxes.ts";

/** A typed figure this many times the usual one, or this part of it, is probably a slip. */
const SURPRISE = 5;

interface Props {
  store: Store;
  scope: Scope;
  /** Names the class for screen readers. */
  title?: string;
}

function Row({ store, scope, title, row }: Props & { row: Assumption }): JSX.Element {
  const { key, label, unit, value, usual, assumed, min, max } = row;
  const name = `edits.${scope}.${key}`;
  const set = (next?: number): void => {
    const { edits } = store.settings.peek();
    const { [key]: _, ...others } = edits[scope] ?? {};
    const own = next === undefined ? others : { ...others, [key]: next };
    store.setSettings({ edits: { ...edits, [scope]: own } }, label);
  };
  const context = [title, row.technology].filter(Boolean).join(", ");
  if (unit === "switch") {
    return (
      <CheckField
        name={name}
        context={context}
        label={label}
        value={value > 0}
        onChange={(on) => set(Number(on))}
      />
    );
  }
  const scale = unit === "share" ? 100 : 1;
  const ratio = value / usual;
  const surprising = usual > 0 && value > 0 && (ratio > SURPRISE || ratio < 1 / SURPRISE);
  return (
    <div class={assumed ? "assumption" : "assumption own"}>
      <NumberField
        draft={store.draft}
        name={name}
        context={[context, assumed && "assumed"].filter(Boolean).join(", ")}
        label={label}
        help={`${assumed ? "Assumed" : "Your figure. Empty the box to go back to the assumed one"}: ${assumptionText(row, usual)}. ${row.source}.`}
        kind={unit === "amount" || unit === "whole" ? "amount" : "rate"}
        prefix={row.prefix}
        {...(unit === "share" ? percentField(value, set) : { value, onChange: set })}
        suffix={row.suffix}
        check={between(scale * min, scale * max, "", unit === "whole")}
        error={store.planning.problems.value.find(({ path }) => path === name)?.message}
        warning={
          surprising
            ? `Far from the usual ${assumptionText(row, usual)}. Check the unit.`
            : undefined
        }
        onClear={set}
      />
    </div>
  );
}

export function Assumptions(props: Props): JSX.Element {
  const rows = assumptionsOf(props.scope, props.store.settings.value);
  return (
    <>
      <p class="field-help">A dashed box holds an assumption. Its ? gives the source.</p>
      {groups(rows, ({ technology }) => technology).map(([technology, own]) => (
        <Fragment key={technology}>
          {technology && <p class="eyebrow group-title">{technology}</p>}
          {own.map((row) => (
            <Row key={row.key} {...props} row={row} />
          ))}
        </Fragment>
      ))}
    </>
  );
}
