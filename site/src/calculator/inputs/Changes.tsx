import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { changeSentence, changeSubject, type Happening, happenings } from "#fleetmix/report";
import { capitalised, nameOf, type ResolvedRequest, technologyOfInput } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { type Choice, SelectField } from "../../kit/fields.tsx";
import { Lazy } from "../../kit/Lazy.tsx";
import type { Store } from "../store.ts";
import { changingInputs, GROWTH, withHappening, withNewChange } from "./happenings.ts";
import { Section } from "./Section.tsx";

const loadFields = () => import("./ChangeFields.tsx");

function choices(request: ResolvedRequest): Choice[] {
  const { scenario } = request;
  const inputs = changingInputs(request).map((value) => {
    const id = technologyOfInput(value);
    const subject = changeSubject(scenario, value);
    const label = subject === "demand" ? "Demand steps up or down" : capitalised(subject);
    return { value, label, group: id === undefined ? undefined : nameOf(scenario, id) };
  });
  return [{ value: GROWTH, label: "Demand grows or shrinks each year" }, ...inputs];
}

export function Changes({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  const all = happenings(request.scenario);
  const [added, setAdded] = useState<number>();
  const options = choices(request);
  const [chosen, setChosen] = useState(GROWTH);
  // The chosen input's vehicle may have been removed.
  const input = options.some(({ value }) => value === chosen) ? chosen : GROWTH;
  const add = (): void => {
    setAdded(all.length);
    store.edit(withNewChange(request, input, new Date().getFullYear()), "adding a change");
  };
  const remove = (one: Happening): void => {
    setAdded(undefined);
    store.open({ request: withHappening(request, one) }, "removing a change");
    document.getElementsByName("newChange")[0]?.focus();
  };
  return (
    <div class="changes">
      <h3 class="eyebrow group-title">What changes ahead</h3>
      {all.length === 0 && (
        <p class="field-help">
          Nothing yet, but for the fuel price. Does demand grow, a grant end, a price fall or a
          carbon price rise?
        </p>
      )}
      {all.map((one, i) => (
        <Section
          key={`${i} ${one.field}`}
          store={store}
          title={changeSentence(request, one)}
          hint=""
          holds={one.places.map((place) => `changes.${place}.`)}
          startOpen={i === added}
        >
          {() => (
            <>
              <Lazy load={loadFields} props={{ store, happening: one }} />
              <Button onClick={() => remove(one)}>Remove this change</Button>
            </>
          )}
        </Section>
      ))}
      <div class="add-change">
        <SelectField
          label="Add a change"
          name="newChange"
          value={input}
          options={options}
          onChange={setChosen}
        />
        <Button aria-label="Add this change" onClick={add}>
          Add
        </Button>
      </div>
    </div>
  );
}
