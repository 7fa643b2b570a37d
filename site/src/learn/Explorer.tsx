import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PathMonth } from "#fleetmix/analysis";
import type { TableData } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { ChartFigure } from "../charts/ChartFigure.tsx";
import type { ChartSpec } from "../charts/spec.ts";
import { YearFigure } from "../charts/YearFigure.tsx";
import { Segmented } from "../kit/Tabs.tsx";
import { LabelledSlider } from "./LabelledSlider.tsx";

/** What one position of the control shows. */
export type Frame = {
  label: string;
  /** The chart in a sentence. */
  reading: string;
  about: ResolvedRequest;
  href: string;
} & ({ chart: ChartSpec; table?: TableData } | { year: PathMonth[] });

/** The heading is the same in every frame, so that the control stays under the pointer. */
export interface Exhibit {
  title: string;
  subtitle: string;
  note?: string;
  linkText?: string;
  control: { label: string; kind: "slider" | "buttons" };
  frames: Frame[];
  start?: number;
  /** One table for all frames, in place of each chart's own. */
  table?: TableData;
}

/** A figure with a control that steps through results computed at build time. */
export function Explorer({ control, frames, start = 0, ...figure }: Exhibit): JSX.Element {
  const [index, setIndex] = useState(start);
  const frame = frames[index];
  const longest = frames.reduce((a, b) => (b.reading.length > a.reading.length ? b : a));
  const picker =
    control.kind === "slider" ? (
      <LabelledSlider
        label={control.label}
        text={frame.label}
        value={index}
        min={0}
        max={frames.length - 1}
        step={1}
        onChange={setIndex}
      />
    ) : (
      <Segmented
        label={control.label}
        options={frames.map(({ label }, i) => ({ label, value: String(i) }))}
        value={String(index)}
        onChange={(value) => setIndex(Number(value))}
      />
    );
  const shared = {
    ...figure,
    href: frame.href,
    about: frame.about,
    notes: [[control.label, frame.label]],
    note: (
      <>
        <span class="shown">{`${control.label}: ${frame.label}. ${frame.reading} `}</span>
        {figure.note}
      </>
    ),
    controls: (
      <div class={`explorer-controls with-${control.kind}`}>
        {picker}
        <p class="reading-line" aria-live="polite" data-longest={longest.reading}>
          <span>{frame.reading}</span>
        </p>
      </div>
    ),
  };
  return "year" in frame ? (
    <YearFigure {...shared} request={frame.about} year={frame.year} />
  ) : (
    <ChartFigure {...shared} chart={frame.chart} table={frame.table ?? figure.table} />
  );
}
