/** What the routes return. The annotations tie each schema to the type that the code returns. */
import * as z from "zod";
import type { Answer } from "#fleetmix/policy";
import { scenarioSchema } from "#fleetmix/scenario";
import type { LIMITS } from "../../src/limits.ts";
import { REFUSALS } from "../../src/refusal.ts";
import type { TableLimits } from "../../src/tasks/control-limits.ts";
import * as field from "./fields.ts";

const { byId, counts, flag, num, text } = field;

export const answerSchema: z.ZodType<Answer> = z.object({
  ...field.provenance,
  target: field.target,
  order: field.order,
  wornTarget: counts("`target` for worn vehicles, where there is that condition.").optional(),
  wornOrder: counts("`order` for worn vehicles, which can only be sold.").optional(),
  expectedCost: field.expectedCost,
  costPerYear: field.costPerYear,
  errorEstimate: num(
    "The solver's error, as a share of the larger of this cost's size and an empty fleet's cost.",
  ),
  converged: field.converged,
  zone: text("`I` (stay put) to `IX`. With over two technologies: the cheapest against the rest."),
  moves: byId(z.enum(["buy", "keep", "sell"]), "What the zone means for each technology."),
  nearEqual: byId(
    z.object({ min: num("The least capacity."), max: num("The most.") }),
    "How far each capacity can move, the others following, for at most 0.01% more cost.",
  ),
  dispatch: z
    .object({
      demand: num("Vehicles needed."),
      run: counts("Own vehicles that run."),
      wornRun: counts("Worn vehicles that run.").optional(),
      rented: num("Vehicles rented."),
    })
    .describe("This month, at the target."),
  waiting: z
    .object({
      optionValue: num("The cost if it could never arrive, less `expectedCost`."),
      targetIfIgnored: counts("The best capacity if it could never arrive."),
      costOfIgnoring: num("What moving to that capacity today would add to `expectedCost`."),
    })
    .describe("Present while a technology is awaited.")
    .optional(),
  warnings: z.array(z.string()).describe("What to know before relying on this answer."),
});

const point = z.object({
  other: num("The other technology's capacity."),
  buyUpTo: num("Below this capacity, buy up to it."),
  sellDownTo: num("Above this, sell down to it. Null if no fleet is too large to keep.").nullable(),
});

const curve = z.object({
  id: text("The technology whose limits these are."),
  otherId: text("The technology that they depend on. Null if there is only one.").nullable(),
  points: z.array(point).describe("By rising `other`."),
});

export const tableLimitsSchema: z.ZodType<TableLimits> = z.object({
  scenarioHash: field.provenance.scenarioHash,
  solverVersion: field.provenance.solverVersion,
  limits: z
    .array(
      z.object({
        month: field.month,
        price: num("The fuel price, before tax."),
        curves: z.array(curve).describe("One for each technology shown."),
      }),
    )
    .describe("One for each month and price."),
});

export const presetsSchema = z.object({
  presets: z
    .array(
      z.object({
        id: text("What `preset` takes."),
        name: text("For display."),
        description: text("The fleet that it stands for."),
        illustrative: flag("True if the figures are typical ones, not a real fleet's."),
        notes: z.array(z.string()).describe("What to know before relying on its answers."),
        sources: z
          .array(z.object({ covers: text("Which figures."), source: text("Where they are from.") }))
          .describe("Credits."),
        scenario: scenarioSchema,
        state: field.answeredState,
        scenarioHash: field.provenance.scenarioHash,
      }),
    )
    .describe("The base case first."),
});

const limits: Record<keyof typeof LIMITS, z.ZodNumber> = {
  bodyBytes: num("The largest body."),
  queryLength: num("The longest query, in characters."),
  nesting: num("The deepest JSON."),
  work: num("The most work in one request, in solves of the base case."),
  workPerToken: num("The work that one token of the rate limit pays for."),
  tokens: num("Tokens for each client in a period."),
  tokenPeriodSeconds: num("That period."),
};

export const healthSchema = z.object({
  status: z.literal("ok").describe("The Worker runs. Its stores are not probed."),
  version: text("The release of fleetmix."),
  solverVersion: field.provenance.solverVersion,
  tableFormat: num("The version of a stored table's layout."),
  limits: z.object(limits).describe("The limits in force."),
});

export const problemSchema = z.object({
  type: text("Always `about:blank`."),
  title: text("The status, in words."),
  status: num("The HTTP status."),
  detail: text("The first of `errors`, in one line."),
  code: z.enum(Object.keys(REFUSALS)).describe("The kind of refusal, for programs."),
  errors: z
    .array(
      z.object({
        path: text("The field, spelt as the request spelt it. Empty if no one field is at fault."),
        message: text("What is allowed there."),
      }),
    )
    .describe("What is wrong, up to 20 things."),
});
