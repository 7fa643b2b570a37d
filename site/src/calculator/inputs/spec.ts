/** An input as data: the form and the printed report are both made from these. */
import { type InputUnit, inputUnit, roundUp } from "#fleetmix/report";
import {
  fieldOf,
  nameOf,
  QUANTITIES,
  type Quantity,
  type Range,
  type ResolvedRequest,
  requestValue,
  technologyOfInput,
  withValue,
} from "#fleetmix/scenario";
import { technologyTone } from "../../charts/palette.ts";
import type { NumberFieldProps } from "../../kit/NumberField.tsx";

type Shown = "label" | "context" | "help" | "placeholder" | "tone" | "kind";

/**
 * A slider runs from 0 to twice the value that the field started with, or to `reach` if that is 0.
 * With `max`, it runs to there. Either way it grows to hold a larger value.
 */
type Slide = { min?: number; max?: number; step?: number; reach?: number };

/** `value`, `range` and `slider` are in stored units, before `scale`. */
export interface InputSpec extends Pick<NumberFieldProps, Shown>, InputUnit {
  /** The parameter of a link that it sets, and so the path of its errors. */
  name: string;
  value: number | undefined;
  whole?: boolean;
  range: Range;
  slider?: Slide;
  /** A rule of its own, beyond its range. */
  check?(value: number): string | undefined;
  set(value: number): ResolvedRequest;
  clear?(): ResolvedRequest;
}

const AMOUNTS: Quantity[] = [
  "money",
  "moneyPerTonne",
  "fuelAmount",
  "kwh",
  "distance",
  "demand",
  "fleet",
  "horizonMonths",
];

function sliderOf({ scenario }: ResolvedRequest, quantity: Quantity): Slide | undefined {
  const { reference } = scenario.fuelPrice;
  const step = 10 ** Math.floor(Math.log10(reference / 50));
  const sliders: Partial<Record<Quantity, Slide>> = {
    money: { reach: scenario.rental.feePerMonth || 1000 },
    moneyPerKwh: { reach: reference / 5 },
    moneyPerTonne: { reach: reference / (scenario.co2TonnesPerFuelUnit || 0.01) },
    fuelPrice: { min: step, max: roundUp(2.9 * reference), step },
    tax: { min: -roundUp(reference) / 5, max: roundUp(reference), step },
    co2PerKwh: { max: 0.0012, step: 0.00001 },
    demandLink: { min: -10, max: 10, step: 0.1 },
    fleet: { max: roundUp(1.6 * Math.max(4, ...scenario.demand.monthly)), step: 1 },
    factor: { max: 2, step: 0.01 },
    share: { max: 1, step: 0.01 },
    decay: { max: 0.3, step: 0.005 },
    wornRate: { max: 1, step: 0.01 },
    volatility: { max: 0.6, step: 0.01 },
    discountRate: { min: 0.005, max: 0.2, step: 0.005 },
    reversion: { max: 2, step: 0.01 },
  };
  return sliders[quantity];
}

/** An input as its row declares it. */
export function rowInput(request: ResolvedRequest, name: string): InputSpec {
  const { scenario } = request;
  const row = fieldOf(name);
  if (!row) throw new Error(`No input is named ${name}.`);
  const { quantity, label, help } = row;
  const id = technologyOfInput(name);
  const unit = inputUnit(scenario, row);
  const monthly = name.endsWith("PerMonth") && !label.includes("month");
  const value = requestValue(request, name) ?? undefined;
  const optional = row.default === null;
  return {
    name,
    label,
    help,
    value,
    ...QUANTITIES[quantity],
    ...unit,
    ...(monthly && { suffix: `${unit.suffix ?? ""}/month` }),
    ...(id !== undefined && {
      context: nameOf(scenario, id),
      tone: technologyTone(scenario.technologies, id),
    }),
    kind: quantity === "year" ? "year" : AMOUNTS.includes(quantity) ? "amount" : "rate",
    slider: optional ? undefined : sliderOf(request, quantity),
    // An optional field stays out of links and saved files unless it says something.
    set: (next) => withValue(request, name, next === row.default ? undefined : next),
    ...(optional && { placeholder: "none", clear: () => withValue(request, name) }),
  };
}
