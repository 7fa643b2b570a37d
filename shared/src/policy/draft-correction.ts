/**
 * A draft's error at each choice changes little when a price or rate does. So the error that is
 * measured for one request can be taken off the drafts of its neighbours, before they choose.
 */
import { situationOf, type Vector } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { Reader, readerFor, readersOf } from "./policy.ts";
import type { PolicyTable } from "./types.ts";

/** What to add to a draft's cost of a choice. */
export type DraftCorrection = (choice: Vector) => number;

/** Both tables are of `request`. */
export function draftCorrection(
  request: ResolvedRequest,
  tables: { exact: PolicyTable; draft: PolicyTable },
): DraftCorrection {
  const [exact, draft] = [tables.exact, tables.draft].map((table) => {
    const readers = readersOf(table);
    const situation = situationOf(readers.world, request.state);
    // A reader of its own, which stays in this situation.
    const reader = new Reader(readers.world, readerFor(readers, situation).stage.solution);
    const stage = reader.stage.enter(situation, true);
    return { stage, offset: reader.expectedCost(situation, stage.fleet) - stage.cost(stage.fleet) };
  });
  const offset = exact.offset - draft.offset;
  // A choice that cannot be made costs Infinity in both.
  return (choice) => offset + exact.stage.cost(choice) - draft.stage.cost(choice) || 0;
}
