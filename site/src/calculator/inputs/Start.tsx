import type { JSX } from "preact";
import type { Preset, ResolvedRequest } from "#fleetmix/scenario";
import {
  CCE_2013,
  convertUnits,
  displayOf,
  FleetmixError,
  findPreset,
  loadSaved,
  MAX_SAVED_BYTES,
  PRESETS,
  resolveRequest,
  saveRequest,
} from "#fleetmix/scenario";
import { Button } from "../../kit/Button.tsx";
import { Disclosure } from "../../kit/Disclosure.tsx";
import { download } from "../../kit/download.ts";
import { FileButton } from "../../kit/FileButton.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { LearnLink } from "../LearnLink.tsx";
import type { Store } from "../store.ts";

const OPTIONS = PRESETS.map(({ id, name, illustrative }) => ({
  value: id,
  label: illustrative ? `${name} (illustrative)` : name,
}));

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

const exampleOf = (id: string): ResolvedRequest => resolveRequest({ scenario: { preset: id } });

/** The user's measures carry over. The currency does not, since the example's amounts are its own. */
function switchExample(store: Store, id: string): void {
  const { distanceUnit, fuelUnit, economyUnit } = displayOf(store.inputs.value.scenario);
  store.open(convertUnits(exampleOf(id), { distanceUnit, fuelUnit, economyUnit }), id);
}

export function PresetPicker({ store }: { store: Store }): JSX.Element {
  const preset = findPreset(store.presetId.value);
  const [caveat, ...notes] = preset.notes;
  return (
    <div class="preset">
      <SelectField
        label="Start from an example"
        name="preset"
        value={preset.id}
        options={OPTIONS}
        onChange={(id) => switchExample(store, id)}
      />
      {store.edits.value.length > 0 && <span class="edited">Edited</span>}
      <p class="caveat">
        {caveat}{" "}
        {preset.id === CCE_2013.id && <LearnLink to="hindsight">The case with hindsight</LearnLink>}
      </p>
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

async function load(store: Store, file: File): Promise<void> {
  try {
    const start = await file.slice(0, MAX_SAVED_BYTES + 1).arrayBuffer();
    const { request, presetId } = loadSaved(new Uint8Array(start));
    store.open(request, presetId);
  } catch (error) {
    const lines = error instanceof FleetmixError ? error.message.split("\n") : [String(error)];
    store.notice.value = {
      title: `${file.name} could not be loaded. Your inputs are unchanged.`,
      lines,
    };
  }
}

export function Keeping({ store }: { store: Store }): JSX.Element {
  const request = store.request.value;
  const save = (): void => {
    if (request) download("scenario", "json", saveRequest(request, store.presetId.value));
  };
  return (
    <div class="row keeping">
      <Button
        kind="quiet"
        title="Save these inputs as a JSON file"
        disabled={!request}
        onClick={save}
      >
        Save
      </Button>
      <FileButton kind="quiet" accept=".json,application/json" onFile={(file) => load(store, file)}>
        Load
      </FileButton>
      <Button
        kind="quiet"
        title="Back to the example's own figures"
        onClick={() => store.open(exampleOf(store.presetId.value))}
      >
        Reset
      </Button>
    </div>
  );
}
