/** A plan in an address. It comes after the #, so no server sees it, and it holds no vehicle's id. */
import { flatRollup, sum } from "d3-array";
import type { ResolvedPlan } from "#fleetmix/plan";
import { invalid, parseJson } from "#fleetmix/scenario";
import { pack, unpack } from "./packed.ts";
import { checkedWork, type Work, workOfRequest } from "./work.ts";

export const LINK_START = "#link=";
const MAX_LINK_BYTES = 2_000_000;

/** The same plan, with only how many vehicles each group has of each technology and age. */
function withoutIds(plan: ResolvedPlan): ResolvedPlan {
  const groups = plan.groups.map((group) => ({
    ...group,
    vehicles: flatRollup(
      group.vehicles,
      (alike) => sum(alike, ({ count }) => count),
      ({ technology }) => technology,
      ({ age }) => age,
    ).map(([technology, age, count]) => ({ technology, age, count })),
  }));
  return { ...plan, groups };
}

/** Typed groups and the example go whole. A user's file stays behind, and its name too. */
export async function linkOf(work: Work, plan: ResolvedPlan): Promise<string> {
  const { fleet, goals } = work;
  const isWhole = fleet?.kind === "groups" || (fleet?.kind === "list" && fleet.invented);
  const limits = fleet?.kind === "request" ? fleet.request.limits : {};
  const shared = isWhole ? work : workOfRequest({ ...withoutIds(plan), limits }, "A link", goals);
  return location.origin + location.pathname + LINK_START + (await pack(JSON.stringify(shared)));
}

export async function workOfLink(packed: string): Promise<Work> {
  const bytes = await unpack(packed, MAX_LINK_BYTES).catch(() => {
    throw invalid("", "It is cut short or damaged. Ask for it again, or for the saved plan.");
  });
  return checkedWork(parseJson(bytes));
}
