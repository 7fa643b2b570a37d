/** An analysis to run, as plain data: for a worker, for the build, and as the key to its result. */
import { ANALYSES, type Analysis, type AnalysisContext, outcomeAnalysis } from "#fleetmix/analysis";
import type { PinnedPair } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";

type InParts<Options = unknown, Result = unknown> = Pick<
  Analysis<Options, Result>,
  "work" | "parts" | "runPart" | "assemble"
>;

/** A pinned request beside the present one. */
const pair: InParts<{ pinned: ResolvedRequest }, PinnedPair> = {
  work: (request, options) =>
    outcomeAnalysis.work(request) + outcomeAnalysis.work(options?.pinned ?? request),
  parts: () => [0, 1],
  runPart(now, { pinned }, side, context?: AnalysisContext) {
    const request = side ? now : pinned;
    return [side, { request, ...outcomeAnalysis.run(request, {}, context) }];
  },
  assemble(_, __, pieces) {
    const sides = new Map(pieces as [number, PinnedPair[0]][]);
    return sides.size === 2 ? ([sides.get(0), sides.get(1)] as PinnedPair) : undefined;
  },
};

const RUNNABLE = { ...ANALYSES, pair };
export type Name = keyof typeof RUNNABLE;
export type Options<N extends Name> = Parameters<(typeof RUNNABLE)[N]["runPart"]>[1];
export type Result<N extends Name> = NonNullable<ReturnType<(typeof RUNNABLE)[N]["assemble"]>>;

export type Question<N extends Name = Name> = {
  [One in N]: { name: One; request: ResolvedRequest; options: Options<One> };
}[N];

export const analysisOf = ({ name }: Question): InParts => RUNNABLE[name];

export const keyOf = ({ name, request, options }: Question): string =>
  JSON.stringify([name, request, options]);
