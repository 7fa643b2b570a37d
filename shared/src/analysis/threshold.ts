/** Finds the value of an input at which a decision changes: roughly on drafts, then on exact solves. */

export interface Trial {
  value: number;
  /** The decision. */
  buys: boolean;
  /** What buying gains, where known. It is smooth in the value, so it shows where the decision changes. */
  gain?: number;
}

export interface Search<T extends Trial> {
  /** The exact trial at the value of today. */
  today: T;
  /** The values to step out to, nearest first, so that the nearest change is found. */
  steps: number[];
  draft(value: number): T;
  exact(value: number): T;
}

/** Shares of the value: the precision, and the bracket across which the gain is straight to within it. */
const PRECISION = 0.002;
const STRAIGHT = 0.03;
const MOST_GUIDED = 4;

type Bracket<T> = [T, T];

/** Where the gain's line crosses zero, if the gains agree with the decisions. */
function crossing([a, b]: Bracket<Trial>): number | undefined {
  if (a.gain === undefined || b.gain === undefined) return undefined;
  if (a.gain > 0 !== a.buys || b.gain > 0 !== b.buys) return undefined;
  return a.value + ((b.value - a.value) * a.gain) / (a.gain - b.gain);
}

/** The first pair of neighbours that decide differently. */
function stepOut<T extends Trial>(
  from: T,
  values: number[],
  run: (value: number) => T,
): Bracket<T> | undefined {
  let last = from;
  for (const value of values) {
    const next = run(value);
    if (next.buys !== last.buys) return [last, next];
    last = next;
  }
  return undefined;
}

function narrow<T extends Trial>(
  [a, b]: Bracket<T>,
  run: (value: number) => T,
): { value: number; ends: Bracket<T> } {
  for (let round = 0; ; round++) {
    const middle = (a.value + b.value) / 2;
    const guess = crossing([a, b]);
    const width = Math.abs(b.value - a.value) / middle;
    if (width <= (guess === undefined ? PRECISION : STRAIGHT)) {
      return { value: guess ?? middle, ends: [a, b] };
    }
    // Aims a little past the guess, so that the far end closes in too.
    const aim =
      guess === undefined || round >= MOST_GUIDED
        ? middle
        : guess + (Math.sign(middle - guess) * middle * STRAIGHT) / 4;
    const trial = run(aim);
    if (trial.buys === a.buys) a = trial;
    else b = trial;
  }
}

/** Null if the decision is the same at every step. */
export function findThreshold<T extends Trial>({
  today,
  steps,
  draft,
  exact,
}: Search<T>): number | null {
  const bracket = stepOut(today, steps, draft);
  if (!bracket) return null;
  const rough = narrow(bracket, draft);
  const first = exact(rough.value);
  const end = first.buys === today.buys ? steps[steps.length - 1] : today.value;
  // Without a gain, the first step is short enough to end the search if it crosses.
  const [a, b] = rough.ends;
  const shortest = crossing([a, b]) === undefined ? 0.95 * PRECISION : STRAIGHT / 2;
  const values: number[] = [];
  for (let step = shortest * first.value; step < Math.abs(end - first.value); step *= 3) {
    values.push(first.value + Math.sign(end - first.value) * step);
  }
  const run = (value: number): T => (value === today.value ? today : exact(value));
  const confirmed = stepOut(first, [...values, end], run);
  return confirmed ? narrow(confirmed, run).value : null;
}
