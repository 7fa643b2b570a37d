/** An input as data: the form and the printed report are both made from these. */
import type { Range, ResolvedRequest, Scenario, State, Technology } from "#fleetmix/scenario";
import type { NumberFieldProps } from "../../kit/NumberField.tsx";

type Shown = "label" | "context" | "prefix" | "suffix" | "placeholder" | "tone" | "measure";

export interface InputSpec extends Pick<NumberFieldProps, Shown> {
  /** The parameter of a link that it sets, and so the path of its errors. */
  name: string;
  help: string;
  value: number | undefined;
  /** Shown, typed and slid as a percentage; `value`, `range` and `slider` stay fractions. */
  percent?: boolean;
  whole?: boolean;
  range: Range;
  /**
   * Left out, the slider runs from 0 to twice the value that the field started with, or to `reach`
   * if that is 0. With `max`, it runs to there. Either way it grows to hold a larger value.
   */
  slider?: { min?: number; max?: number; step?: number; reach?: number } | false;
  set(value: number): ResolvedRequest;
  clear?(): ResolvedRequest;
}

/** A copy with `changes` laid over it, where `undefined` removes a field. */
export function changed<T extends object>(fields: T, changes: Partial<T>): T {
  const entries = Object.entries({ ...fields, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

export function withState(inputs: ResolvedRequest, changes: Partial<State>): ResolvedRequest {
  return { ...inputs, state: changed(inputs.state, changes) };
}

export function withScenario(inputs: ResolvedRequest, changes: Partial<Scenario>): ResolvedRequest {
  return { ...inputs, scenario: changed(inputs.scenario, changes) };
}

export function withPart<Part extends "demand" | "fuelPrice" | "rental">(
  inputs: ResolvedRequest,
  part: Part,
  changes: Partial<Scenario[Part]>,
): ResolvedRequest {
  return withScenario(inputs, { [part]: changed(inputs.scenario[part], changes) });
}

export function withTechnology(inputs: ResolvedRequest, next: Technology): ResolvedRequest {
  const { technologies } = inputs.scenario;
  return withScenario(inputs, {
    technologies: technologies.map((one) => (one.id === next.id ? next : one)),
  });
}
