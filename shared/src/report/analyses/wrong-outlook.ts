import type { Outlook, WrongCase, WrongOutlook } from "#fleetmix/analysis";
import type { ResolvedRequest, Scenario } from "#fleetmix/scenario";
import {
  field,
  formatCell,
  formatPercent,
  money,
  roughFleet,
  type Table,
} from "../format/index.ts";
import { perTechnology, tableOf } from "./fields.ts";
import {
  type AnalysisReport,
  figuresBlock,
  type LabelledFigure,
  partBlock,
  unconverged,
} from "./report.ts";

/** "$8.50", with its speed and volatility where those differ between the outlooks. */
export function outlookLabel(scenario: Scenario, outlooks: Outlook[], index: number): string {
  const { longRun, reversion, volatility } = outlooks[index];
  const differs = (key: keyof Outlook): boolean =>
    outlooks.some((one) => one[key] !== outlooks[0][key]);
  return [
    formatCell(scenario, longRun, "price"),
    differs("reversion") && `speed ${formatCell(scenario, reversion, "number")}`,
    differs("volatility") && `volatility ${formatCell(scenario, volatility, "share")}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** A row for each outlook planned for and each that comes true. */
function wrongOutlookTable(scenario: Scenario, { outlooks, cases }: WrongOutlook): Table {
  return tableOf<WrongCase>(scenario, cases, [
    field("planned", "Planned for", "text", (one) => outlookLabel(scenario, outlooks, one.planned)),
    field("actual", "Comes true", "text", (one) => outlookLabel(scenario, outlooks, one.actual)),
    ...perTechnology<WrongCase>(scenario, "target", "", (one) => outlooks[one.planned].target),
    field("expectedCost", "Expected cost", "money", (one) => one.expectedCost),
    field("extraCost", "Extra cost", "money", (one) => one.extraCost),
    field("extraShare", "Extra, %", "share", (one) => one.extraShare),
  ]);
}

/** The outlooks' places, lowest long-run price first. */
export function outlookOrder({ outlooks }: WrongOutlook): number[] {
  return [...outlooks.keys()].sort((a, b) => outlooks[a].longRun - outlooks[b].longRun);
}

function worstCase({ cases }: WrongOutlook, index: number): WrongCase {
  return cases
    .filter(({ planned }) => planned === index)
    .sort((a, b) => b.extraCost - a.extraCost)[0];
}

/** Each outlook's worst loss, and the fleet that its policy holds today. */
export function outlookRisks(scenario: Scenario, result: WrongOutlook): LabelledFigure[] {
  const { outlooks, safest } = result;
  const worst = (index: number): number => worstCase(result, index).extraCost;
  // A lead within the simulation's error is no reason to change plans.
  const isClear = safest === 0 || worst(safest) < 0.95 * worst(0);
  return outlookOrder(result).map((index) => {
    const tags = [index === 0 && "yours", isClear && index === safest && "safest"]
      .filter(Boolean)
      .join(", ");
    return {
      label: `Plan for ${outlookLabel(scenario, outlooks, index)}${tags && ` (${tags})`}`,
      value: `${money(scenario, worst(index))} at risk`,
      note: `Holds ${roughFleet(scenario, outlooks[index].target)} today`,
    };
  });
}

/** Below this share of the cost, a mistake is within the simulation's error. */
const HARMLESS = 0.0005;

function finding(scenario: Scenario, result: WrongOutlook): string {
  const { outlooks } = result;
  const worst = worstCase(result, 0);
  if (worst.extraShare < HARMLESS) {
    const others = ["the other", "either other", "any other"][Math.min(2, outlooks.length - 2)];
    return `Your policy costs next to nothing extra under ${others} outlook`;
  }
  const [actual, own] = [worst.actual, 0].map((index) => outlookLabel(scenario, outlooks, index));
  const extra = `${money(scenario, worst.extraCost)} (${formatPercent(worst.extraShare)})`;
  return `If fuel heads for ${actual} instead of ${own}, your policy costs ${extra} more than the right one`;
}

export function wrongOutlookReport(
  { scenario }: ResolvedRequest,
  result: WrongOutlook,
): AnalysisReport {
  const table = wrongOutlookTable(scenario, result);
  return {
    title: "The cost of planning for the wrong fuel price",
    finding: finding(scenario, result),
    explanation:
      "Each policy is made for one long-run fuel price, then followed in a world with another. It still reacts to each month’s price, but never revises its outlook, so a manager who learns would lose less.",
    warnings: unconverged([result]),
    table,
    notes: [["seed", result.seed]],
    blocks: () => [figuresBlock(outlookRisks(scenario, result)), partBlock(scenario, table)],
  };
}
