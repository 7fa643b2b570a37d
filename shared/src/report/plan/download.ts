import type { PlanAnswer, ResolvedPlan } from "#fleetmix/plan";

/** The plan as an Excel workbook. The writer is large, so it loads only now. */
export async function planWorkbook(
  plan: ResolvedPlan,
  answer: PlanAnswer,
): Promise<Uint8Array<ArrayBuffer>> {
  const { writeWorkbook } = await import("./workbook.ts");
  return writeWorkbook(plan, answer);
}
