import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { roundStep, roundUp } from "#fleetmix/report";
import { tidy } from "#fleetmix/scenario";
import { NumberField, numberText } from "../../kit/NumberField.tsx";
import type { SliderRange } from "../../kit/Slider.tsx";
import type { Store } from "../store.ts";
import { plainMessage } from "./messages.ts";
import type { InputSpec } from "./spec.ts";

const scaleOf = ({ percent }: InputSpec): number => (percent ? 100 : 1);

/** The value as its box shows it, with its unit. */
export function valueText(spec: InputSpec, value = spec.value): string {
  return value === undefined ? (spec.placeholder ?? "") : numberText(value * scaleOf(spec), spec);
}

/** A number outside its range is never applied, since other inputs may be rescaled by it. */
function refusal(spec: InputSpec, value: number): string | undefined {
  const { min, max } = spec.range;
  const bare = { ...spec, suffix: spec.percent ? "%" : "" };
  const kept = spec.value === undefined ? "" : ` The answer still uses ${valueText(spec)}.`;
  if (value < min) {
    const least =
      min === 0
        ? "0 or more"
        : min < 1e-3 && min > 0
          ? "above 0"
          : `at least ${valueText(bare, min)}`;
    return `Must be ${least}.${kept}`;
  }
  if (value > max) return `Must be at most ${valueText(bare, max)}.${kept}`;
  return spec.whole && !Number.isInteger(value) ? `Must be a whole number.${kept}` : undefined;
}

function useSlider(spec: InputSpec): SliderRange | undefined {
  const { slider = {}, value = 0 } = spec;
  const first = useRef(value);
  const grown = useRef(0);
  if (!slider) return undefined;
  const usual = slider.max ?? roundUp(2 * first.current || (slider.reach ?? 1));
  if (value > Math.max(usual, grown.current)) grown.current = roundUp(1.5 * value);
  const max = Math.min(spec.range.max, Math.max(usual, grown.current));
  const shown = (amount: number): number => tidy(amount * scaleOf(spec));
  return {
    min: shown(slider.min ?? 0),
    max: shown(max),
    step: shown(slider.step ?? roundStep(max, 100)),
  };
}

interface Props {
  store: Store;
  spec: InputSpec;
}

function Box({ store, spec }: Props): JSX.Element {
  const { value, clear } = spec;
  const stored = (shown: number): number => (spec.percent ? tidy(shown / 100) : shown);
  const problem = store.problems.value.find(({ path }) => path === spec.name);
  return (
    <NumberField
      {...spec}
      measure={spec.measure ?? (spec.percent || undefined)}
      value={value === undefined ? undefined : value * scaleOf(spec)}
      slider={useSlider(spec)}
      error={problem && plainMessage(problem.message)}
      check={(shown) => refusal(spec, stored(shown))}
      onChange={(shown) => store.edit(spec.set(stored(shown)))}
      onClear={clear && (() => store.edit(clear()))}
    />
  );
}

/** A new edition of the inputs forgets the slider's scale and any half-typed text. */
export function Input(props: Props): JSX.Element {
  return <Box key={props.store.edition.value} {...props} />;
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
