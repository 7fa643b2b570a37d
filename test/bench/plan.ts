/** The replacement plan against HiGHS on the plain divisible program, in processor time of this thread. */
import { resolvePlan, WORKER_MAX_WORK } from "#fleetmix/plan";
import { city, highs, planOf } from "../plan/fleets.ts";
import { plainProgram, solvePlain } from "../plan/plain.ts";
import { check, median, report, short } from "./measure.ts";

function timed(task) {
  const before = process.threadCpuUsage();
  const result = task();
  const { user, system } = process.threadCpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

/** The median times of tasks that take turns, so that a busy spell slows them alike. */
function inTurns(tasks, runs) {
  const rounds = Array.from({ length: runs }, () => tasks.map(timed));
  return tasks.map((_, i) => ({
    result: rounds[0][i].result,
    ms: median(rounds.map((round) => round[i].ms)),
  }));
}

const described = ({ ms, result }) => `${short(ms)} ms, gap ${short(100 * result.gap)}%`;

export function plan() {
  const [request, tenfold] = [city(10, 1100), city(10, 11_000)];
  const plain = plainProgram(request);
  for (let i = 0; i < 2; i++) planOf(request);
  const [divisible, whole, larger] = inTurns(
    [() => solvePlain(highs, plain), () => planOf(request), () => planOf(tenfold)],
    3,
  );
  report(`plain divisible program, ${short(plain.numCols)} variables`, `${short(divisible.ms)} ms`);
  report("whole plan, 10 groups, 1,100 vehicles", described(whole));
  check("  as a share of the plain program's time", whole.ms / divisible.ms, { atMost: 1 });
  check("  above the divisible optimum", 100 * (whole.result.cost / divisible.result - 1), {
    atMost: 0.1,
    unit: "%",
  });
  check("  with ten times the vehicles", larger.ms / whole.ms, { atMost: 2 });

  report("5 groups, 50 vehicles", described(timed(() => planOf(city(5, 50)))));
  for (const seasonal of [false, true]) {
    const largest = resolvePlan(city(40, 20_000, { seasonal }));
    const run = timed(() => planOf(largest, { maxWork: WORKER_MAX_WORK }));
    report(`40 ${seasonal ? "seasonal " : ""}groups, 20,000 vehicles`, described(run));
  }
}
