export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of `runs` calls, after `warmUps` that are not counted. */
export async function time(task, runs, warmUps = 1) {
  const times = [];
  for (let run = -warmUps; run < runs; run++) {
    const start = performance.now();
    await task(run + warmUps);
    if (run >= 0) times.push(performance.now() - start);
  }
  return median(times);
}

export const short = (value) =>
  Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 4 });

export function report(label, figure) {
  console.log(`  ${label.padEnd(58)}${figure}`);
}

/** Reports a figure beside its limit. A miss fails the run. */
export function check(label, value, { atLeast = -Infinity, atMost = Infinity, unit = "x" }) {
  const met = value >= atLeast && value <= atMost;
  const limit = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  report(label, `${short(value)}${unit}  (${limit}${met ? "" : ": MISSED"})`);
  if (!met) process.exitCode = 1;
}

/** By the clock, since processor time comes in ticks of several milliseconds. */
export function msOf(task) {
  const start = performance.now();
  task();
  return performance.now() - start;
}

/** Each task's median time. They take turns, so that a change of load falls on all. */
export function inTurns(tasks, runs, warmUps = 1) {
  const turns = Array.from({ length: warmUps + runs }, () => tasks.map(msOf)).slice(warmUps);
  return tasks.map((_, i) => median(turns.map((times) => times[i])));
}
