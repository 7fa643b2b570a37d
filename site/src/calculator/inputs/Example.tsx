import type { JSX } from "preact";
import {
  CCE_2013,
  FleetmixError,
  findPreset,
  invalid,
  isFields,
  loadSaved,
  MAX_SAVED_BYTES,
  type Preset,
  parseSaved,
  saveRequest,
} from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { Disclosure } from "../../kit/Disclosure.tsx";
import { download } from "../../kit/download.ts";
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

const holdsNothing = (value: unknown): boolean =>
  isFields(value) && Object.values(value).every(holdsNothing);

async function load(store: Store, file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_SAVED_BYTES + 1).arrayBuffer());
    // To the API that means the base case, but nobody loads a file to get it.
    if (holdsNothing(parseSaved(bytes))) throw invalid("", "It holds no scenario and no fleet.");
    const { request, presetId = store.presetId.value } = loadSaved(bytes);
    store.open({ request, presetId, exchangeRate: undefined }, `loading ${file.name}`, {
      kind: "info",
      title: `${file.name} is loaded.`,
      lines: [],
    });
  } catch (error) {
    const lines = error instanceof FleetmixError ? error.message.split("\n") : [String(error)];
    const title = `${file.name} could not be loaded. Your inputs are unchanged.`;
    store.message.value = { kind: "error", title, lines };
  }
}

export function Keeping({ store }: { store: Store }): JSX.Element {
  const job = store.calculation.input.value;
  const save = (): void =>
    job && download("scenario", "json", saveRequest(job.request, job.presetId));
  const reset = (): void =>
    store.open({ request: exampleOf(store.presetId.value), exchangeRate: undefined }, "the reset");
  return (
    <div class="row keeping">
      <Undo draft={store.draft} />
      <Button
        kind="quiet"
        title="Save these inputs as a JSON file"
        disabled={!job || store.faulty.value.length > 0}
        onClick={save}
      >
        Save
      </Button>
      <FileButton kind="quiet" accept=".json,application/json" onFile={(file) => load(store, file)}>
        Load
      </FileButton>
      <Button kind="quiet" title="Back to the example's own figures" onClick={reset}>
        Reset
      </Button>
    </div>
  );
}
