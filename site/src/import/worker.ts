/** Holds one file, and reads and fits it away from the page's thread. */
import { expose } from "comlink";
import {
  type DemandOptions,
  type FuelPriceOptions,
  fitBefore,
  fitDemand,
  fitFuelPrice,
  monthlyPrices,
} from "#fleetmix/calibrate";
import {
  checkFileSize,
  type FileKind,
  fold,
  guessPriceUnit,
  HEADCOUNT,
  type Inspection,
  inspectSeries,
  kindWarning,
  type Observation,
  openFile,
  type Preview,
  type Purpose,
  previewOf,
  type ReadOptions,
  type Series,
  type Sheet,
  type UnitGuess,
} from "#fleetmix/files";
import { FleetmixError } from "#fleetmix/scenario";

/** A series, less the half a million points that it may have. */
export interface Reading extends Omit<Series, "points" | "periods"> {
  count: number;
  /** Evenly picked from first to last. */
  sample: Observation[];
  /** The months that have a value, as YYYY-MM. */
  months: string[];
  guess: UnitGuess;
  /** The heading names vehicles or drivers. */
  countsVehicles: boolean;
}

/** An error loses its fields on the way out of a worker, so it travels as data. */
export interface Refusal {
  message: string;
  /** The option that is at fault, or that would settle the question. */
  path: string;
  choices?: string[];
}

export type Outcome<Value> =
  { value: Value; refusal?: undefined } | { value?: undefined; refusal: Refusal };

/** A reading or a refusal, and either way the table if there is one. */
export interface Inspected {
  reading?: Reading;
  refusal?: Refusal;
  looksLike?: FileKind;
  preview?: Preview;
}

const SAMPLE_POINTS = 600;

let source: File | string = "";
let purpose: Purpose = "fuel-price";
let opened: { encoding?: string; sheets: Promise<Sheet[]> } | undefined;
let found: { key: string; inspection: Inspection } | undefined;

async function open(encoding?: string): Promise<Sheet[]> {
  if (typeof source === "string") return openFile(source);
  checkFileSize(source.size);
  return openFile(new Uint8Array(await source.arrayBuffer()), encoding);
}

const refusalOf = ({ errors, choices }: FleetmixError): Refusal => ({ ...errors[0], choices });

async function inspected<Value>(
  options: ReadOptions,
  use: (inspection: Inspection) => Value,
): Promise<Outcome<Value>> {
  try {
    const { encoding } = options;
    if (!opened || opened.encoding !== encoding) opened = { encoding, sheets: open(encoding) };
    const sheets = await opened.sheets;
    const key = JSON.stringify(options);
    if (found?.key !== key) found = { key, inspection: inspectSeries(sheets, purpose, options) };
    return { value: use(found.inspection) };
  } catch (error) {
    if (error instanceof FleetmixError) return { refusal: refusalOf(error) };
    const message = `The browser could not read it (${String(error)}). Pick the file again, or paste its cells.`;
    return { refusal: { message, path: "" } };
  }
}

function attempt<Value>(
  options: ReadOptions,
  use: (series: Series) => Value,
): Promise<Outcome<Value>> {
  return inspected(options, ({ series, refusal }) => {
    if (refusal) throw refusal;
    return use(series);
  });
}

function readingOf({ points, periods: _, ...series }: Series): Reading {
  const stride = Math.ceil(points.length / SAMPLE_POINTS);
  return {
    ...series,
    count: points.length,
    sample: points.filter((_, i) => i % stride === 0 || i === points.length - 1),
    months: [...new Set(points.map(({ date }) => date.slice(0, 7)))],
    guess: guessPriceUnit(series),
    countsVehicles: HEADCOUNT.test(fold(series.name)),
  };
}

function plainData({ series, refusal, looksLike, table }: Inspection): Inspected {
  const shown = table();
  // The page names the kind of file itself, with a button.
  const lead = looksLike ? `${kindWarning(looksLike)} ` : "";
  return {
    reading: series && readingOf(series),
    refusal: refusal && {
      ...refusalOf(refusal),
      message: refusal.errors[0].message.replace(lead, ""),
    },
    looksLike,
    preview: shown && previewOf(shown),
  };
}

const reader = {
  hold(file: File | string, use: Purpose): void {
    [source, purpose] = [file, use];
  },
  inspect: (options: ReadOptions) => inspected(options, plainData),
  prices: (options: ReadOptions) => attempt(options, monthlyPrices),
  fitFuelPrice: (options: ReadOptions, fit: FuelPriceOptions) =>
    attempt(options, (series) => fitFuelPrice(series, fit)),
  fitBefore: (options: ReadOptions, start: string, fit: FuelPriceOptions) =>
    attempt(options, (series) => fitBefore(series, start, fit)),
  fitDemand: (options: ReadOptions, fit: DemandOptions) =>
    attempt(options, (series) => fitDemand(series, fit)),
};

export type Reader = typeof reader;

expose(reader);
