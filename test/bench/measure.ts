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

/** The milliseconds of this thread's processor time that a task takes. */
export function processorMs(task) {
  const before = process.threadCpuUsage();
  task();
  const { user, system } = process.threadCpuUsage(before);
  return (user + system) / 1000;
}

/** Each task's median processor time. They take turns, so that a change of load falls on all. */
export function inTurns(tasks, runs, warmUps = 1) {
  const turns = Array.from({ length: warmUps + runs }, () => tasks.map(processorMs)).slice(warmUps);
  return tasks.map((_, i) => median(turns.map((times) => times[i])));
}
