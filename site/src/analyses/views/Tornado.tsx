import { signal } from "@preact/signals";
import type { JSX } from "preact";
import {
  assembleTornado,
  efficientFirst,
  type Tornado as Found,
  type TornadoBar,
  tornadoInputs,
  tornadoWork,
} from "#fleetmix/analysis";
import {
  formatCell,
  formatNumber,
  formatPercent,
  inputLabel,
  partOf,
  tornadoTable,
  vehiclesOf,
} from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { capitalised } from "#fleetmix/scenario";
import { ChartFigure } from "../../charts/ChartFigure.tsx";
import { SelectField } from "../../kit/fields.tsx";
import { rankedBars, tornadoChart } from "../charts/sensitivity.ts";
import { gather, runTask } from "../jobs/pool.ts";
import { useJob } from "../jobs/useJob.ts";
import { tableData } from "../tables.ts";
import { inputPhrase, money } from "../words.ts";
import { Finding, JobView, type ResultProps, Unconverged, type ViewProps } from "./JobView.tsx";
import { StartField, startSentence, useStart } from "./Start.tsx";

const chosen = signal(0.2);

function range(scenario: Scenario, { input, low, high }: TornadoBar): string {
  const { unit } = inputLabel(scenario, input);
  return [low, high].map(({ value }) => formatCell(scenario, value, unit)).join(" to ");
}

function Result({ request, result }: ResultProps<Found>): JSX.Element {
  const { scenario } = request;
  const { bars, base, change } = result;
  // More demand means more of everything, which is no news.
  const telling = { ...result, bars: bars.filter(({ input }) => input !== "demand-level") };
  const widest = (id: string): number =>
    Math.max(0, ...telling.bars.map(({ targetSwing }) => targetSwing[id]));
  const ids = [...new Set([...efficientFirst(request), ...Object.keys(base.target)])];
  const id = ids.find((one) => widest(one) >= 0.5) ?? ids[0];
  const [top] = rankedBars(telling, id);
  const vehicles = vehiclesOf(scenario, id);
  const whole = bars.length === tornadoInputs(request).length;
  const title =
    widest(id) >= 0.5
      ? `${capitalised(inputPhrase(scenario, top.input))} sways the mix most: as it goes from ${range(scenario, top)}, ${vehicles} go from ${formatNumber(top.low.target[id])} to ${formatNumber(top.high.target[id])}`
      : "No single price or rate changes this month’s best move";
  const table = tornadoTable(scenario, result);
  return (
    <>
      <Finding title={whole ? title : `${bars.length} inputs tried so far`}>
        Each input in turn is set {formatPercent(change, 0)} lower and higher, or as far as is
        allowed, and the plan is solved again. The longest bars are the figures most worth checking.{" "}
        {startSentence(request)}
      </Finding>
      <Unconverged of={bars.flatMap(({ low, high }) => [low, high])} />
      <div class="columns">
        {widest(id) >= 0.5 && (
          <ChartFigure
            title={`What moves the number of ${vehicles}`}
            subtitle={`Against ${formatNumber(base.target[id], 1)} after this month’s order`}
            note="The largest effects. The table has every input."
            about={request}
            chart={tornadoChart(scenario, result, id)}
            table={tableData(
              scenario,
              partOf(
                tornadoTable(scenario, { ...result, bars: rankedBars(result, id) }),
                "values",
                "fleet",
              ),
            )}
          />
        )}
        <ChartFigure
          title="What moves the cost"
          subtitle={`Against ${money(scenario, base.costPerYear)} a year`}
          note="The largest effects. The table has every input."
          about={request}
          chart={tornadoChart(scenario, result)}
          table={tableData(scenario, partOf(table, "values", "cost"))}
        />
      </div>
    </>
  );
}

export function Tornado({ request: today }: ViewProps): JSX.Element {
  const request = useStart(today);
  const change = chosen.value;
  const job = useJob<Found>({
    request,
    key: ["tornado", change],
    work: () => tornadoWork(request, { change }),
    async run(stop, report) {
      const plan = { change, base: await runTask("outcomeOf", [request], stop) };
      const bars = await gather(
        tornadoInputs(request),
        (input, onProgress) => runTask("tornadoBar", [request, plan, input], stop, onProgress),
        report,
        (finished, share) => report(share, assembleTornado(request, plan, finished)),
      );
      return assembleTornado(request, plan, bars);
    },
  });
  return (
    <JobView job={job} doing="Trying each input" show={Result}>
      <SelectField
        label="Move each input by"
        options={[0.05, 0.1, 0.2, 0.5].map((share) => ({
          value: `${share}`,
          label: formatPercent(share),
        }))}
        value={`${change}`}
        onChange={(value) => {
          chosen.value = Number(value);
        }}
      />
      <StartField request={today} />
    </JobView>
  );
}
