/** Round numbers for the ends and steps of a scale. */
const ROUND = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

const decade = (value: number): number => 10 ** Math.floor(Math.log10(value));

/** The first round number at or above a positive `value`. */
export function roundUp(value: number): number {
  const unit = decade(value);
  return Number((unit * (ROUND.find((one) => one * unit >= value) ?? 10)).toPrecision(3));
}

/** A step of 1, 2 or 5 times a power of ten that cuts `span` into at least `count` parts. */
export function roundStep(span: number, count: number): number {
  const unit = decade(span / count);
  return Number((unit * ([5, 2].find((one) => one * unit <= span / count) ?? 1)).toPrecision(1));
}

/** The round numbers from `min` to `max`, at most `most` steps apart, and `whole` ones if asked. */
export function roundTicks(min: number, max: number, most: number, whole = false): number[] {
  if (!(max > min)) return [min];
  const least = (max - min) / Math.max(2, most);
  const unit = decade(least);
  const round = unit * ([1, 2, 5].find((one) => one * unit >= least) ?? 10);
  const step = whole ? Math.max(1, round) : round;
  const [first, last] = [Math.ceil(min / step - 1e-9), Math.floor(max / step + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}
