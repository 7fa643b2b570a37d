/** Holds one file, and reads and fits it away from the page's thread. */
import { expose } from "comlink";
import type { DemandOptions, FuelPriceOptions } from "#fleetmix/calibrate";
import { fitBefore, fitDemand, fitFuelPrice, monthlyPrices } from "#fleetmix/calibrate";
import type { Observation, Purpose, ReadOptions, Series, Sheet } from "#fleetmix/files";
import {
  checkFileSize,
  findSeries,
  fold,
  guessPriceUnit,
  HEADCOUNT,
  openFile,
  type UnitGuess,
} from "#fleetmix/files";
import { FleetmixError } from "#fleetmix/scenario";

/** A series, less the half a million points that it may have. */
export interface Reading extends Omit<Series, "points"> {
  count: number;
  /** Evenly picked from first to last. */
  preview: Observation[];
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

const PREVIEW_POINTS = 600;

let source: File | string = "";
let purpose: Purpose = "fuel-price";
let opened: { encoding?: string; sheets: Promise<Sheet[]> } | undefined;
let found: { key: string; series: Series } | undefined;

async function open(encoding?: string): Promise<Sheet[]> {
  if (typeof source === "string") return openFile(source);
  checkFileSize(source.size);
  return openFile(new Uint8Array(await source.arrayBuffer()), encoding);
}

async function attempt<Value>(
  options: ReadOptions,
  use: (series: Series) => Value,
): Promise<Outcome<Value>> {
  try {
    const { encoding } = options;
    if (!opened || opened.encoding !== encoding) opened = { encoding, sheets: open(encoding) };
    const sheets = await opened.sheets;
    const key = JSON.stringify(options);
    if (found?.key !== key) found = { key, series: findSeries(sheets, purpose, options) };
    return { value: use(found.series) };
  } catch (error) {
    if (error instanceof FleetmixError)
      return { refusal: { ...error.errors[0], choices: error.choices } };
    const message = `The browser could not read it (${String(error)}). Pick the file again, or paste its cells.`;
    return { refusal: { message, path: "" } };
  }
}

function readingOf({ points, ...series }: Series): Reading {
  const stride = Math.ceil(points.length / PREVIEW_POINTS);
  return {
    ...series,
    count: points.length,
    preview: points.filter((_, i) => i % stride === 0 || i === points.length - 1),
    months: [...new Set(points.map(({ date }) => date.slice(0, 7)))],
    guess: guessPriceUnit(series),
    countsVehicles: HEADCOUNT.test(fold(series.name)),
  };
}

const reader = {
  hold(file: File | string, use: Purpose): void {
    [source, purpose] = [file, use];
  },
  read: (options: ReadOptions) => attempt(options, readingOf),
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
