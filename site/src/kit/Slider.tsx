import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

interface Props extends SliderRange {
  label: string;
  value: number;
  /** The value as it is read aloud, with its unit. */
  text: string;
  onChange(value: number): void;
  /** A drag is over, or the keyboard has moved on. */
  onEnd?(): void;
}

/** A finger must go this far sideways to be sliding, not tapping or scrolling. */
const SLIDE_PX = 8;
/** A tap's own input event comes after the finger has lifted. */
const TAP_MS = 400;

export function Slider(props: Props): JSX.Element {
  const { label, value, text, min, max, step, onChange, onEnd } = props;
  const touch = useRef({ x: 0, y: 0, ignoreUntil: 0 });
  const release = (): void => {
    const { current } = touch;
    current.ignoreUntil = Math.min(current.ignoreUntil, performance.now() + TAP_MS);
    onEnd?.();
  };
  const input = useRef<HTMLInputElement>(null);
  // Set from a script: the content security policy forbids a style attribute in the HTML.
  useLayoutEffect(() => {
    input.current?.style.setProperty("--filled", `${(100 * (value - min)) / (max - min)}%`);
  }, [value, min, max]);
  return (
    <input
      ref={input}
      class="slider no-print"
      type="range"
      aria-label={`${label}, slider`}
      aria-valuetext={text}
      min={min}
      max={max}
      step={step}
      value={value}
      onPointerDown={({ pointerType, x, y }) => {
        touch.current = { x, y, ignoreUntil: pointerType === "mouse" ? 0 : Infinity };
      }}
      onPointerMove={({ x, y, buttons }) => {
        const [across, down] = [x - touch.current.x, y - touch.current.y].map(Math.abs);
        if (buttons && across > SLIDE_PX && across > 2 * down) touch.current.ignoreUntil = 0;
      }}
      onPointerUp={release}
      onTouchEnd={release}
      onTouchCancel={release}
      onBlur={onEnd}
      onInput={({ currentTarget }) => {
        if (performance.now() > touch.current.ignoreUntil) onChange(currentTarget.valueAsNumber);
        else currentTarget.valueAsNumber = value;
      }}
    />
  );
}
