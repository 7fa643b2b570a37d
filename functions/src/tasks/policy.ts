import { answer, checkWork, solve, solveWork } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { scenarioHash } from "#fleetmix/scenario";
import { openTable } from "./open-table.ts";
import { jsonBytes, type Task, tableKey } from "./task.ts";

export function policyTask(request: ResolvedRequest): Task {
  const hash = scenarioHash(request);
  return {
    key: tableKey(hash),
    work() {
      checkWork(request);
      return solveWork(request);
    },
    // The terms of every month until the last change are worked out anew for each table opened.
    slowReply: request.scenario.changes !== undefined,
    make: async () => solve(request).bytes,
    reply: async (entry) => jsonBytes(answer(openTable(entry, hash), request)),
  };
}
