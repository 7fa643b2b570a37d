/** The fuel price outlook, and what governments add to prices or take off them. */

import { roundUp } from "#fleetmix/report";
import type { FuelPrice, ResolvedRequest } from "#fleetmix/scenario";
import { RANGES } from "#fleetmix/scenario";
import { type InputSpec, withPart, withScenario } from "./spec.ts";
import { priceTerms } from "./today.ts";

function field(inputs: ResolvedRequest, key: keyof FuelPrice) {
  return {
    name: `fuelPrice.${key}`,
    value: inputs.scenario.fuelPrice[key],
    set: (value: number) => withPart(inputs, "fuelPrice", { [key]: value }),
  };
}

export function longRunInput(inputs: ResolvedRequest): InputSpec {
  return {
    ...priceTerms(inputs),
    ...field(inputs, "longRun"),
    label: "Long-run fuel price",
    help: "Where you expect the price to settle over the years, in today's money. It often matters more than today's price.",
  };
}

export function outlookInputs(inputs: ResolvedRequest): InputSpec[] {
  const bound = (key: "min" | "max", label: string): InputSpec => ({
    ...priceTerms(inputs),
    ...field(inputs, key),
    label,
    help: "The price turns back here. Leave it empty for no limit that matters.",
    placeholder: "none",
    slider: false,
    clear: () => withPart(inputs, "fuelPrice", { [key]: undefined }),
  });
  return [
    {
      ...field(inputs, "reversion"),
      label: "Pull to the long run",
      help: "How fast the price heads for its long-run level. At 0.18 it closes half the gap in about four years, at 0.7 in one, and at 0 never.",
      suffix: "a year",
      measure: true,
      range: RANGES.reversion,
      slider: { max: 2, step: 0.01 },
    },
    {
      ...field(inputs, "volatility"),
      label: "Yearly swings",
      help: "How far the price typically strays in a year (its volatility). At 0 the future price is certain.",
      percent: true,
      suffix: "%",
      range: RANGES.volatility,
      slider: { max: 0.6, step: 0.01 },
    },
    bound("min", "Lowest price"),
    bound("max", "Highest price"),
    {
      ...priceTerms(inputs),
      ...field(inputs, "reference"),
      label: "Usual price",
      help: "The fuel price at which your monthly demand figures hold. It matters only if demand moves with the price.",
      slider: false,
    },
  ];
}

export function incentiveInputs(inputs: ResolvedRequest): InputSpec[] {
  const { purchaseCredit = 0, fuelPrice } = inputs.scenario;
  const terms = priceTerms(inputs);
  const reach = roundUp(fuelPrice.reference);
  return [
    {
      name: "purchaseCredit",
      label: "Purchase credit",
      help: "The share of a dearer vehicle's extra price, over the cheapest one, that a grant or tax credit pays.",
      value: purchaseCredit,
      percent: true,
      suffix: "% of extra",
      range: RANGES.share,
      slider: { max: 1, step: 0.01 },
      set: (share) => withScenario(inputs, { purchaseCredit: share || undefined }),
    },
    {
      ...terms,
      ...field(inputs, "tax"),
      label: "Extra fuel tax",
      help: "Added to the fuel price, now and in future. Negative for a subsidy or a rebate.",
      value: fuelPrice.tax ?? 0,
      range: RANGES.tax,
      slider: { min: -reach / 5, max: reach, step: terms.slider.step },
    },
  ];
}
