/** The reasoning in words, and for paper, what the side panel and the review show on the screen. */
import type { JSX } from "preact";
import { type Assumption, assumptionsOf } from "#fleetmix/inventory";
import {
  assumedSentence,
  listSentence,
  partOf,
  planBindingSentences,
  planEarlySentences,
  planProof,
  planSavings,
  planYearsTable,
  withoutZeroColumns,
} from "#fleetmix/report";
import { classLabel } from "#fleetmix/scenario";
import { DataTable } from "../../kit/DataTable.tsx";
import { assumptionText } from "../inputs/boxes.ts";
import { classesOf } from "../inputs/Inputs.tsx";
import type { Store } from "../state/store.ts";
import type { Work } from "../state/work.ts";
import type { View } from "../state/worker.ts";
import { limitsSaid, type Said } from "./inputs-said.ts";

export function Reasoning({ view: { plan, answer } }: { view: View }): JSX.Element {
  const paragraphs = [
    ["Cost and CO₂", planSavings(plan, answer)],
    ["Limits", answer.missed.length > 0 ? planBindingSentences(plan, answer) : []],
    ["Early retirements", planEarlySentences(answer)],
    [
      "How good it is",
      [planProof(answer), "That holds for the figures given, so check those that are assumed."],
    ],
  ] as const;
  return (
    <section class="reasoning stack" aria-labelledby="reasoning-title">
      <h2 id="reasoning-title">Behind the figures</h2>
      <dl>
        {paragraphs
          .filter(([, sentences]) => sentences.length > 0)
          .map(([title, sentences]) => (
            <div key={title}>
              <dt>{title}</dt>
              <dd>{sentences.join(" ")}</dd>
            </div>
          ))}
      </dl>
      <p class="no-print">
        <a href="/learn/method/">What the plan leaves out</a>
      </p>
    </section>
  );
}

function Facts({ title, lines }: { title: string; lines: Said[] }): JSX.Element {
  return (
    <div>
      <h3>{title}</h3>
      <dl>
        {lines.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

const marked = (row: Assumption): string =>
  `${assumptionText(row, row.value)}${row.assumed ? "*" : ""}`;

/** A column for each class, in as many tables as fit the paper. */
function Classes({ store, work }: { store: Store; work: Work }): JSX.Element {
  const classes = classesOf(store).map((id) => ({
    label: classLabel(id),
    rows: assumptionsOf(id, work.settings),
  }));
  const size = Math.ceil(classes.length / Math.ceil(classes.length / 6));
  const parts = classes.flatMap((_, i) => (i % size === 0 ? [classes.slice(i, i + size)] : []));
  return (
    <>
      {parts.map((part) => (
        <DataTable
          key={part[0].label}
          label="Figures by class"
          table={{
            columns: [
              { label: "By class" },
              ...part.map(({ label }) => ({ label, figures: true })),
            ],
            rows: part[0].rows.map(({ technology, label }, i) => [
              [technology, label.replace(/, on .*/, "")].filter(Boolean).join(": "),
              ...part.map(({ rows }) => marked(rows[i])),
            ]),
          }}
        />
      ))}
    </>
  );
}

export function Appendix({
  store,
  view,
  work,
}: {
  store: Store;
  view: View;
  work: Work;
}): JSX.Element {
  const review = store.review.value;
  const own = work.fleet?.kind !== "request";
  const years = withoutZeroColumns(planYearsTable(view.plan, view.answer));
  return (
    <section class="appendix print-only">
      <h2>Year by year</h2>
      <DataTable label="Purchases by year" table={partOf(years, "purchases")} />
      <DataTable label="Cash by year" table={partOf(years, "totals")} />
      <h2>What it rests on</h2>
      {review && (
        <p>
          {[listSentence(review), assumedSentence(review.vehicles), ...review.warnings].join(" ")}
        </p>
      )}
      <div class="facts">
        <Facts title="Limits" lines={limitsSaid(view, work)} />
        {own && (
          <Facts
            title="Fuel and money"
            lines={assumptionsOf("fleet", work.settings).map((row) => [row.label, marked(row)])}
          />
        )}
      </div>
      {own && <Classes store={store} work={work} />}
      <p class="small">
        {own && "* Assumed from typical figures. "}The workbook has each vehicle, and each group’s
        figures.
      </p>
    </section>
  );
}
