import { efficientFirst, type Tornado, type TornadoBar } from "#fleetmix/analysis";
import { capitalised, type ResolvedRequest, type Scenario } from "#fleetmix/scenario";
import { field, formatNumber, formatPercent, inPart, money, type Table } from "../format/index.ts";
import { inputFields, perTechnology, tableOf } from "./fields.ts";
import { vehiclesOf } from "./labels.ts";
import { type AnalysisReport, partBlock, partialNotes, unconverged } from "./report.ts";
import { inputPhrase, inputText, startSentence } from "./words.ts";

function rangeText(scenario: Scenario, { input, low, high }: TornadoBar): string {
  return [low, high].map(({ value }) => inputText(scenario, input, value)).join(" to ");
}

/** A row an input. Parts: `id`, `values`, `range` (those values in words), `cost`, `fleet`. */
export function tornadoTable(scenario: Scenario, { bars }: Tornado): Table {
  const ends = [
    ["low", "lower"],
    ["high", "higher"],
  ] as const;
  return tableOf<TornadoBar>(scenario, bars, [
    ...inputFields(scenario),
    ...inPart<TornadoBar>("values", [
      field("current", "Now", "number", (bar) => bar.current),
      field("low.value", "Lower", "number", (bar) => bar.low.value),
      field("high.value", "Higher", "number", (bar) => bar.high.value),
    ]),
    ...inPart("range", [
      field<TornadoBar>("range", "Range", "text", (bar) => rangeText(scenario, bar)),
    ]),
    ...inPart<TornadoBar>(
      "cost",
      ends.map(([end, words]) =>
        field(
          `${end}.costPerYear`,
          `Cost a year if ${words}`,
          "money",
          (bar) => bar[end].costPerYear,
        ),
      ),
    ),
    ...inPart(
      "fleet",
      ends.flatMap(([end, words]) =>
        perTechnology<TornadoBar>(
          scenario,
          `${end}.target`,
          `if ${words}`,
          (bar) => bar[end].target,
        ),
      ),
    ),
  ]);
}

/** The bars, widest first: by cost a year or, given `id`, by that technology's target. */
export function rankedBars({ bars }: Tornado, id?: string): TornadoBar[] {
  return id === undefined ? bars : bars.toSorted((a, b) => b.targetSwing[id] - a.targetSwing[id]);
}

/** The cleanest technology that some input moves by half a vehicle, and the input that moves it most. */
export function mostSwayed(
  request: ResolvedRequest,
  result: Tornado,
): { id: string; bar: TornadoBar } | undefined {
  return [...efficientFirst(request), ...Object.keys(result.base.target)]
    .flatMap((id) => {
      // More demand means more of everything, which is no news.
      const bar = rankedBars(result, id).find(({ input }) => input !== "demand-level");
      return bar && bar.targetSwing[id] >= 0.5 ? { id, bar } : [];
    })
    .at(0);
}

function finding(request: ResolvedRequest, result: Tornado): string {
  if (result.partial) return `${result.partial.done} of ${result.partial.of} inputs tried so far`;
  const { scenario } = request;
  const swayed = mostSwayed(request, result);
  if (!swayed) return "No single price or rate changes this month’s best move";
  const { input, low, high } = swayed.bar;
  const counts = [low, high].map(({ target }) => formatNumber(target[swayed.id]));
  const phrase = capitalised(inputPhrase(scenario, input));
  const verbs = / costs /.test(phrase)
    ? "sway the mix most: as they go"
    : "sways the mix most: as it goes";
  return `${phrase} ${verbs} from ${rangeText(scenario, swayed.bar)}, ${vehiclesOf(scenario, swayed.id)} go from ${counts.join(" to ")}`;
}

export function tornadoReport(request: ResolvedRequest, result: Tornado): AnalysisReport {
  const { scenario } = request;
  const { bars, base, change, partial } = result;
  const table = tornadoTable(scenario, result);
  return {
    title: `What moves the cost of ${money(scenario, base.costPerYear)} a year`,
    finding: finding(request, result),
    explanation: `Each input in turn is set ${formatPercent(change, 0)} lower and higher, or as far as is allowed, and the policy is solved again${request.scenario.changes?.length ? "; its dated values move by the same share" : ""}. Those with the largest effects are the figures most worth checking. ${startSentence(request)}`,
    warnings: unconverged(bars.flatMap(({ low, high }) => [low, high])),
    table,
    notes: [["change", change], ...partialNotes(partial, "inputs")],
    blocks: () => [
      partBlock(scenario, table, "range", "cost"),
      { title: "What moves today's fleet" },
      partBlock(scenario, table, "fleet"),
    ],
  };
}
