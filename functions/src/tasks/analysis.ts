import { type Analysis, SERVED_ANALYSES, type ServedName } from "#fleetmix/analysis";
import { type PolicyTable, type SolveOptions, solve } from "#fleetmix/policy";
import {
  type ById,
  canonicalScenario,
  type ResolvedRequest,
  scenarioHash,
  validate,
} from "#fleetmix/scenario";
import { LIMITS } from "../limits.ts";
import { refuse } from "../refusal.ts";
import { checkedBody, resultKey, withChecksum } from "./checksum.ts";
import { jsonBytes, type Task } from "./task.ts";

export const ANALYSIS_NAMES = Object.keys(SERVED_ANALYSES) as ServedName[];

/** The same request without names or labels, and in one order, so that callers can share a result. */
function anonymous(request: ResolvedRequest, variesInputs = false): ResolvedRequest {
  const { startMonth, startYear, ...scenario } = canonicalScenario(request);
  // Price bounds that were left out follow a varied outlook, and `changes.0.value` names a change
  // by its place in the caller's own list.
  const { fuelPrice, changes } = variesInputs ? request.scenario : scenario;
  const { min, max } = fuelPrice;
  const sorted = (counts?: ById): ById | undefined =>
    counts && Object.fromEntries(Object.entries(counts).sort(([a], [b]) => (a < b ? -1 : 1)));
  const { state } = request;
  const plain = {
    scenario: { ...scenario, fuelPrice: { ...scenario.fuelPrice, min, max }, changes },
    state: { ...state, fleet: sorted(state.fleet), wornFleet: sorted(state.wornFleet) },
  };
  // Drops the fields that are undefined.
  return JSON.parse(JSON.stringify(plain));
}

/** Whether a solve gives the table that `/policy` would store: its options are only callbacks. */
function isPlain(options: SolveOptions): boolean {
  return Object.values(options).every((value) => !value || typeof value === "function");
}

export function analysisTask(name: ServedName, named: ResolvedRequest, given: unknown): Task {
  const analysis: Analysis = SERVED_ANALYSES[name];
  const options = validate(analysis.options, given);
  const request = anonymous(named, analysis.variesOutlook);
  const key = resultKey(name, [request, options]);
  return {
    key,
    work() {
      const estimate = analysis.work(request, options);
      if (estimate <= LIMITS.work) return estimate;
      throw refuse(
        "too-large",
        "scenario",
        `This is about ${Math.ceil(estimate)} units of work, and one request may take ${LIMITS.work}. ${analysis.remedy}, or run it in the calculator or the library.`,
      );
    },
    async make({ findTable, keepTable }) {
      const hash = scenarioHash(request);
      let solvedOnTheWay: PolicyTable | undefined;
      const result = analysis.run(request, options, {
        table: await findTable(hash),
        maxWork: LIMITS.work,
        solve(one, how) {
          const table = solve(one, how);
          if (table.scenarioHash === hash && isPlain(how)) solvedOnTheWay = table;
          return table;
        },
      });
      if (solvedOnTheWay) await keepTable(solvedOnTheWay);
      return withChecksum(key, jsonBytes(result));
    },
    reply: (entry) => checkedBody(key, entry),
  };
}
