import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { doubtsOf, roundStep, roundUp } from "#fleetmix/report";
import { tidy } from "#fleetmix/scenario";
import { NumberField, numberText } from "../../kit/NumberField.tsx";
import type { SliderRange } from "../../kit/Slider.tsx";
import type { Store } from "../store.ts";
import { plainMessage } from "./messages.ts";
import type { InputSpec } from "./spec.ts";

/** The value as its box shows it, with its unit. */
export function valueText(spec: InputSpec, value = spec.value): string {
  return value === undefined ? (spec.placeholder ?? "") : numberText(value * spec.scale, spec);
}

/** A number outside its range is never applied, since other inputs may be rescaled by it. */
function refusal(spec: InputSpec, value: number): string | undefined {
  const { min, max } = spec.range;
  const bare = { ...spec, suffix: spec.suffix?.startsWith("%") ? "%" : "" };
  if (value < min && min === 0) return "Must be 0 or more.";
  if (value < min)
    return `Must be ${min > 0 && min <= 1e-3 ? "above 0" : `at least ${valueText(bare, min)}`}.`;
  if (value > max) return `Must be at most ${valueText(bare, max)}.`;
  return spec.whole && !Number.isInteger(value) ? "Must be a whole number." : spec.check?.(value);
}

function useSlider({ slider, value = 0, range, scale }: InputSpec): SliderRange | undefined {
  const first = useRef(value);
  const grown = useRef(0);
  if (!slider) return undefined;
  const usual = slider.max ?? roundUp(2 * first.current || (slider.reach ?? 1));
  if (value > Math.max(usual, grown.current)) grown.current = roundUp(1.5 * value);
  const max = Math.min(range.max, Math.max(usual, grown.current));
  const [min, step] = [slider.min ?? 0, slider.step ?? roundStep(max, 100)];
  return { min: tidy(min * scale), max: tidy(max * scale), step: tidy(step * scale) };
}

interface Props {
  store: Store;
  spec: InputSpec;
}

function Box({ store, spec }: Props): JSX.Element {
  const { name, value, scale, clear } = spec;
  const stored = (shown: number): number => (scale === 1 ? shown : tidy(shown / scale));
  const problem = store.problems.value.find(({ path }) => path === name);
  return (
    <NumberField
      {...spec}
      draft={store.draft}
      value={value === undefined ? undefined : value * scale}
      slider={useSlider(spec)}
      error={problem && plainMessage(problem.message)}
      warning={[...doubtsOf(store.request.value)].find(({ input }) => input === name)?.text}
      check={(shown) => refusal(spec, stored(shown))}
      onChange={(shown) => store.edit(spec.set(stored(shown)))}
      onClear={clear && (() => store.edit(clear()))}
    />
  );
}

/** A new edition of the inputs may hold numbers of another size, so the slider starts afresh. */
export function Input(props: Props): JSX.Element {
  return <Box key={props.store.draft.edition.value} {...props} />;
}

export function InputList({ store, specs }: { store: Store; specs: InputSpec[] }): JSX.Element {
  return (
    <>
      {specs.map((spec) => (
        <Input key={spec.name} store={store} spec={spec} />
      ))}
    </>
  );
}
