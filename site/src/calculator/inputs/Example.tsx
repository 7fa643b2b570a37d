import type { JSX } from "preact";
import { CCE_2013, findPreset, type Preset } from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { Disclosure } from "../../kit/Disclosure.tsx";
import { FileButton } from "../../kit/FileButton.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { Undo } from "../../kit/Undo.tsx";
import { LearnLink } from "../LearnLink.tsx";
import type { Store } from "../store.ts";
import { exampleOf, examplesWith, notesFor, switchExample } from "./examples.ts";

function Sources({ preset }: { preset: Preset }): JSX.Element {
  return (
    <dl class="sources">
      {preset.sources.map(({ covers, source }) => (
        <div key={covers}>
          <dt>{covers}</dt>
          <dd>{source}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ExamplePicker({ store }: { store: Store }): JSX.Element {
  const inputs = store.draft.value.value;
  const preset = findPreset(inputs.presetId);
  const [caveat, ...notes] = notesFor(inputs);
  const choose = (presetId: string): void => {
    const { request, kept: lines } = switchExample(inputs, presetId);
    const title = `The example is now “${findPreset(presetId).name}”.`;
    store.open(
      { request, presetId },
      "changing the example",
      lines.length > 0 ? { kind: "info", title, lines } : undefined,
    );
  };
  return (
    <div class="preset">
      <SelectField
        label="Start from an example"
        name="preset"
        value={preset.id}
        options={examplesWith(preset.id).map(({ id, name, illustrative }) => ({
          value: id,
          label: illustrative ? `${name} (illustrative)` : name,
        }))}
        onChange={choose}
      />
      {store.edits.value.length > 0 && <span class="edited">Edited</span>}
      {caveat && (
        <p class="caveat">
          {caveat}{" "}
          {caveat === CCE_2013.notes[0] && (
            <LearnLink to="hindsight">The case with hindsight</LearnLink>
          )}
        </p>
      )}
      <Disclosure title="About this example, and its sources">
        <div class="about">
          {[preset.description, ...notes].map((note) => (
            <p key={note}>{note}</p>
          ))}
          <Sources preset={preset} />
        </div>
      </Disclosure>
    </div>
  );
}

/** Saving and loading are fetched when they are first wanted. */
function withFiles(store: Store, use: (files: typeof import("./saved-files.ts")) => void): void {
  import("./saved-files.ts").then(use, () => {
    const title = "This part of the page could not be fetched. Check your connection and reload.";
    store.message.value = { kind: "error", title, lines: [] };
  });
}

export function Keeping({ store }: { store: Store }): JSX.Element {
  const job = store.calculation.input.value;
  const reset = (): void =>
    store.open({ request: exampleOf(store.presetId.value), exchangeRate: undefined }, "the reset");
  return (
    <div class="row keeping">
      <Undo draft={store.draft} />
      <Button
        kind="quiet"
        title="Save these inputs as a JSON file"
        disabled={!job || store.faulty.value.length > 0}
        onClick={() => withFiles(store, ({ save }) => save(store))}
      >
        Save
      </Button>
      <FileButton
        kind="quiet"
        accept=".json,application/json"
        onFile={(file) => withFiles(store, ({ load }) => load(store, file))}
      >
        Load
      </FileButton>
      <Button kind="quiet" title="Back to the example's own figures" onClick={reset}>
        Reset
      </Button>
    </div>
  );
}
