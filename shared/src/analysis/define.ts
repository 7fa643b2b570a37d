/** The one shape of an analysis, which the routes, the command and the page's workers all run. */
import type * as z from "zod";
import { checkWork } from "#fleetmix/policy";
import { type ResolvedRequest, validate } from "#fleetmix/scenario";
import { type AnalysisContext, forOneRun, mapWithProgress } from "./context.ts";

interface About {
  /** A phrase, for lists of commands and routes. */
  summary: string;
  description: string;
  /** What to do when it is too much work. */
  remedy: string;
  /** It changes the price outlook, which price bounds that were left out must then follow. */
  variesOutlook?: boolean;
}

/** Parts and pieces are plain data, so a pool of workers can share them out. */
export interface Analysis<Options = unknown, Result = unknown> extends About {
  options: z.ZodObject;
  /** The usual work, in the unit of `solveWork`. It solves nothing, and throws for bad options. */
  work(request: ResolvedRequest, options?: Options): number;
  run(request: ResolvedRequest, options?: Options, context?: AnalysisContext): Result;
  parts(request: ResolvedRequest, options?: Options): unknown[];
  runPart(
    request: ResolvedRequest,
    options: Options,
    part: unknown,
    context?: AnalysisContext,
  ): unknown;
  /** From the pieces finished so far, in any order. Undefined while they are too few to show. */
  assemble(request: ResolvedRequest, options: Options, pieces: unknown[]): Result | undefined;
}

interface Checking<Schema extends z.ZodObject, Settings> extends About {
  options: Schema;
  /** Checks the options against the request, and fills in those that depend on it. */
  settle(request: ResolvedRequest, options: z.output<Schema>): Settings;
  work(request: ResolvedRequest, settings: Settings): number;
}

interface InParts<Settings, Part, Piece, Result> {
  parts(request: ResolvedRequest, settings: Settings): Part[];
  runPart(
    request: ResolvedRequest,
    settings: Settings,
    part: Part,
    context: AnalysisContext,
  ): Piece;
  assemble(request: ResolvedRequest, settings: Settings, pieces: Piece[]): Result | undefined;
}

/** Present on a result that was stopped before its last part. */
export interface Unfinished {
  /** Parts finished. */
  done: number;
  /** Parts in all. */
  of: number;
}

export function defineInParts<Schema extends z.ZodObject, Settings, Part, Piece, Result>(
  definition: Checking<Schema, Settings> & InParts<Settings, Part, Piece, Result>,
): Analysis<z.input<Schema>, Result> {
  const { settle, work, parts, runPart, assemble, ...about } = definition;
  const settings = (request: ResolvedRequest, options: unknown = {}): Settings => {
    const valid = validate(about.options, options) as z.output<Schema>;
    checkWork(request);
    return settle(request, valid);
  };
  return {
    ...about,
    work: (request, options) => work(request, settings(request, options)),
    parts: (request, options) => parts(request, settings(request, options)),
    runPart: (request, options, part, context = {}) =>
      runPart(request, settings(request, options), part as Part, forOneRun(request, context)),
    assemble: (request, options, pieces) =>
      assemble(request, settings(request, options), pieces as Piece[]),
    run(request, options, context = {}) {
      const settled = settings(request, options);
      const pieces = mapWithProgress(
        parts(request, settled),
        forOneRun(request, context, about.remedy),
        (part, share) => runPart(request, settled, part, share),
      );
      return assemble(request, settled, pieces) as Result;
    },
  };
}

/** An analysis whose steps depend on each other, so that it has a single part. */
export function defineWhole<Schema extends z.ZodObject, Settings, Result>({
  run,
  ...checking
}: Checking<Schema, Settings> & {
  run(request: ResolvedRequest, settings: Settings, context: AnalysisContext): Result;
}): Analysis<z.input<Schema>, Result> {
  return defineInParts<Schema, Settings, null, Result, Result>({
    ...checking,
    parts: () => [null],
    runPart: (request, settings, _, context) => run(request, settings, context),
    assemble: (_, __, [result]) => result,
  });
}
