/**
 * The corners of the stay-put region: where a fleet that trades both technologies ends up. Two
 * limits can run together for a long way (where the fleet just meets demand), so their crossing
 * alone does not say. The table does: the corner is the cheapest point along them.
 */
import { situationOf } from "#fleetmix/model";
import type { Answer, PolicyTable } from "#fleetmix/policy";
import { answer, createPolicy } from "#fleetmix/policy";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { countOf } from "#fleetmix/scenario";
import { crossing, type Edges, type Point, type Trade } from "./edges.ts";

/** By the trade across, then the trade up. */
export type Corners = Record<Trade, Record<Trade, Point>>;

/** `held` is the request with the fleet at `answered`'s target. */
export function cornersOf(
  table: PolicyTable,
  held: ResolvedRequest,
  answered: Answer,
  { ids, edges, far }: { ids: string[]; edges: Edges; far: number },
): Corners {
  const { world, costOfChoice } = createPolicy(table);
  const situation = situationOf(world, held.state);
  const fleetAt = ({ x, y }: Point): number[] =>
    world.holdings.map(
      ({ id, worn }, i) => (worn ? undefined : [x, y][ids.indexOf(id)]) ?? situation.fleet[i],
    );
  // An answer that makes both trades names its corner exactly, so the arrow ends on it.
  const isPair = ids.length === 2 && world.holdings.length === 2;
  const known = isPair
    ? [answer(table, { ...held, state: { ...held.state, fleet: {} } }), answered]
    : [answered];

  const corner = (across: Trade, up: Trade): Point => {
    const [x, y] = [edges.x[across], edges.y[up]];
    const met = crossing(x, y, far);
    if (ids.length < 2) return met;
    const exact = known.find(({ moves }) => moves[ids[0]] === across && moves[ids[1]] === up);
    if (exact) return { x: countOf(exact.target, ids[0]), y: countOf(exact.target, ids[1]) };
    const from = {
      ...situation,
      fleet: fleetAt({ x: across === "buy" ? 0 : far, y: up === "buy" ? 0 : far }),
    };
    return x.others
      .map((other) => ({ x: x.at(other), y: other }))
      .filter((point) => Math.abs(y.at(point.x) - point.y) < far / 300)
      .concat(met)
      .map((point) => ({ point, cost: costOfChoice(from, fleetAt(point)) }))
      .reduce((best, next) => (next.cost <= best.cost ? next : best)).point;
  };
  return {
    buy: { buy: corner("buy", "buy"), sell: corner("buy", "sell") },
    sell: { buy: corner("sell", "buy"), sell: corner("sell", "sell") },
  };
}
