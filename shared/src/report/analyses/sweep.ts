import { measureKind, type Sweep, type SweepPoint, technologyIds } from "#fleetmix/analysis";
import { countOf, listOf, type ResolvedRequest, type Scenario } from "#fleetmix/scenario";
import type { Block } from "../format/index.ts";
import { field, formatNumber, formatPercent, inPart, type Table } from "../format/index.ts";
import { tableOf, targetFields, yearlyFields } from "./fields.ts";
import { inputLabel, vehiclesOf } from "./labels.ts";
import {
  abatementFields,
  abatementFinding,
  abatementNote,
  effectFields,
  effectFinding,
  effectNote,
  effectSpan,
} from "./measures.ts";
import { type AnalysisReport, partBlock, partialNotes, sentences, unconverged } from "./report.ts";
import {
  averagedOver,
  inputPhrase,
  inputText,
  keptChangesSentence,
  startSentence,
} from "./words.ts";

/** A row a value. Parts: `summary`, `emissions`, `use`, `abatement`, `effect`. */
function sweepTable(scenario: Scenario, sweep: Sweep): Table {
  const { input, points } = sweep;
  const { label, unit } = inputLabel(scenario, input);
  const waiting = points.some(({ optionValue }) => optionValue !== undefined);
  const option = field<SweepPoint>(
    "optionValue",
    "Worth of the option",
    "money",
    (one) => one.optionValue ?? null,
  );
  return tableOf<SweepPoint>(scenario, points, [
    field(input, label, unit, ({ value }) => value),
    ...inPart<SweepPoint>("summary", [
      ...targetFields<SweepPoint>(scenario),
      field("expectedCost", "Expected cost", "money", (one) => one.expectedCost),
      ...(waiting ? [option] : []),
    ]),
    ...yearlyFields(scenario),
    ...inPart("abatement", abatementFields(scenario, sweep)),
    ...inPart("effect", effectFields(sweep)),
  ]);
}

function ends({ points }: Sweep): [SweepPoint, SweepPoint] {
  return [points[0], points[points.length - 1]];
}

/** "hybrids fall from 56 to 33", or null where they move by less than `least`. */
function course(request: ResolvedRequest, sweep: Sweep, id: string, least: number): string | null {
  const { scenario } = request;
  // In whole vehicles, as the headline counts them, so that the two agree where they meet.
  const counts = sweep.points.map(({ value, order }) => {
    const own = sweep.input === `fleet.${id}` ? value : countOf(request.state.fleet, id);
    return Math.round(Math.max(0, own + order[id]));
  });
  const [first, last] = [counts[0], counts[counts.length - 1]];
  const [lowest, highest] = [Math.min(...counts), Math.max(...counts)];
  const [name, from, to] = [vehiclesOf(scenario, id), formatNumber(first), formatNumber(last)];
  if (highest - Math.max(first, last) >= least) {
    return `${name} rise from ${from} to ${formatNumber(highest)}, then fall to ${to}`;
  }
  if (Math.min(first, last) - lowest >= least) {
    return `${name} fall from ${from} to ${formatNumber(lowest)}, then rise to ${to}`;
  }
  if (Math.abs(last - first) < least) return null;
  return `${name} ${last > first ? "rise" : "fall"} from ${from} to ${to}`;
}

function fleetFinding(request: ResolvedRequest, sweep: Sweep): string {
  const { scenario } = request;
  const input = inputPhrase(scenario, sweep.input);
  const [from, to] = ends(sweep).map(({ value }) => inputText(scenario, sweep.input, value));
  if (sweep.points.length === 1) return `The best move with ${input} at ${from}`;
  const least = Math.max(1, 0.03 * Math.max(...scenario.demand.monthly));
  const moves = technologyIds(scenario)
    .reverse()
    .flatMap((id) => course(request, sweep, id, least) ?? []);
  const range = `${input} goes from ${from} to ${to}`;
  if (moves.length === 0) return `This month’s best move barely changes as ${range}`;
  return `As ${range}, ${listOf(moves)}`;
}

/** "The fleet’s cost rises by 4.2%", or the bare name while the sweep is unfinished. */
export function changeFinding(
  name: string,
  sweep: Sweep,
  key: "expectedCost" | "co2TonnesPerYear",
): string {
  const [first, last] = ends(sweep).map((point) => point[key]);
  if (sweep.partial || (first === 0 && last !== 0)) return name;
  const share = first === 0 ? 0 : (last - first) / Math.abs(first);
  if (Math.abs(share) < 0.0005) return `${name} ends where it starts`;
  return `${name} ${share > 0 ? "rises" : "falls"} by ${formatPercent(Math.abs(share))}`;
}

export function sweepReport(request: ResolvedRequest, result: Sweep): AnalysisReport {
  const { scenario } = request;
  const { input, partial, points, starts, ends, yearlyBasis } = result;
  const { label } = inputLabel(scenario, input);
  const table = sweepTable(scenario, result);
  const [effect, abatement] = [effectFinding(scenario, result), abatementFinding(scenario, result)];
  const basis = averagedOver(request, yearlyBasis);
  const fleet = [
    partBlock(scenario, table, "summary", "emissions"),
    `Fuel and CO2 are of an average year ${basis}.`,
  ];
  const measure = (): Block[] => [
    partBlock(scenario, table, "effect"),
    effectNote(request, result),
    { title: "The best fleet today at each value" },
    ...fleet,
  ];
  const yearly = (): Block[] => [
    { title: `What it does for CO2 ${basis}` },
    partBlock(scenario, table, "abatement"),
    `${abatement}. ${abatementNote(result)}`,
  ];
  const others = result.otherMeasures?.map((one) => `${one.input}=${one.value}`) ?? [];
  const notes = Object.entries({
    seed: result.seed,
    yearlyBasis,
    starts,
    ends,
    otherMeasures: others.join(" "),
  });
  return {
    title: effect
      ? `${label}, and its effect over ${effectSpan(result)}`
      : `${label}: the best fleet today at each value`,
    finding: partial
      ? `${label}: ${partial.done} of ${partial.of} values so far`
      : (effect ?? fleetFinding(request, result)),
    explanation: sentences(
      "Each point is solved afresh, with every other input as it stands.",
      !measureKind(input) && sentences(keptChangesSentence(request, input), startSentence(request)),
      input === "seasonality" && "At 100% demand is as entered; at 0% every month is the same.",
    ),
    warnings: unconverged(points),
    table,
    notes: [
      ...notes.filter(([, value]) => value !== undefined && value !== ""),
      ...partialNotes(partial, "values"),
    ],
    blocks: () => (effect ? [...measure(), ...(abatement ? yearly() : [])] : fleet),
  };
}
