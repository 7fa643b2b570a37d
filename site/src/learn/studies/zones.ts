import { sum } from "#fleetmix/analysis";
import type { Move } from "#fleetmix/policy";
import type { Point } from "#fleetmix/report";
import { contains, type Zone, zonesOf } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { MONTH_NAMES } from "#fleetmix/scenario";
import type { Series } from "../../charts/spec.ts";
import { BASE, changed, DIESEL, pick } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import { about, DOLLARS, RECONSTRUCTED } from "../frames.ts";
import type { LiveMapProps } from "../LiveMap.tsx";
import { solver } from "../solver/index.ts";
import { number } from "../words.ts";
import { today } from "./strategies.ts";

const UP_TO = 180;
const IDS: [string, string] = ["diesel", "hev"];

const smallFleet = changed({ "fleet.diesel": 20, "fleet.hev": 10 });
const answer = solver.answerTo(smallFleet);

export const liveMap: LiveMapProps = {
  title: "Find your fleet on the map, and follow the arrow",
  subtitle:
    "The best move from every fleet in the Coca-Cola case. Drag the dot, or select it and use the arrow keys.",
  note: RECONSTRUCTED,
  first: { request: smallFleet, answer, map: solver.mapAt(smallFleet, UP_TO) },
  prices: { min: 2, max: 14, step: 0.1 },
};

const LADDER = Array.from({ length: UP_TO / 3 }, (_, i) => 3 * i + 2);
const FLEETS = LADDER.flatMap((x) => LADDER.map((y) => ({ x, y })));

/** The zones that hold some fleet with a few trucks of each kind, each with a place for its label. */
function shapesAt(request: ResolvedRequest): (Zone & { middle: Point })[] {
  return zonesOf(solver.mapAt(request, UP_TO)).flatMap((zone) => {
    const inside = FLEETS.filter((fleet) => contains(zone.outline, fleet));
    const mean = (axis: keyof Point): number =>
      sum(inside.map((fleet) => fleet[axis])) / inside.length;
    return inside.length > 0 ? { ...zone, middle: { x: mean("x"), y: mean("y") } } : [];
  });
}

const has = (zones: Zone[], diesels: Move, hybrids: Move): boolean =>
  zones.some(({ x, y }) => x === diesels && y === hybrids);

export const shapesToday = shapesAt(BASE);
export const appearsToday = (diesels: Move, hybrids: Move): boolean =>
  has(shapesToday, diesels, hybrids);

const byPrice = Array.from({ length: 13 }, (_, i) => ({
  price: 2 + i,
  zones: shapesAt(changed({ price: 2 + i })),
}));

/** The lowest whole-dollar fuel price at which the zone is on July's map. */
export function firstPriceWith(diesels: Move, hybrids: Move): number | undefined {
  return byPrice.find(({ zones }) => has(zones, diesels, hybrids))?.price;
}

const { curves } = solver.limitsAt(BASE, { ids: IDS, upTo: UP_TO, points: 19 });

/** The fall in a limit for each truck of the other kind, between two counts of those. */
function slope(id: string, limit: "buyUpTo" | "sellDownTo", from: number, to: number): number {
  const { points } = pick(curves, "id", id);
  const [first, last] = [from, to].map(
    (other) => pick(points, "other", other)[limit] ?? Number.NaN,
  );
  return (first - last) / (to - from);
}

/** Each along the stretch where that limit borders the stay-put region. */
export const slopes = {
  buyDiesels: slope("diesel", "buyUpTo", 50, 80),
  sellDiesels: slope("diesel", "sellDownTo", 0, 140),
  buyHybrids: slope("hev", "buyUpTo", 50, 80),
  sellHybrids: slope("hev", "sellDownTo", 0, 100),
};
export const hybridsKept = pick(curves, "id", "hev").points[0].sellDownTo ?? Number.NaN;

const STEP = 4;
const DIESELS = Array.from({ length: 25 }, (_, i) => STEP * i);

/** What a few more diesels save from here on, each, if nothing is traded this month. */
function worthOfOneMore(request: ResolvedRequest): number[] {
  const fleets = [...DIESELS, STEP * DIESELS.length].map((diesel) => ({
    ...request.state.fleet,
    diesel,
  }));
  const costs = solver.costsOfMoves(
    request,
    fleets.map((fleet) => [fleet, fleet]),
  );
  return DIESELS.map((_, i) => (costs[i] - costs[i + 1]) / STEP);
}

const level = (label: string, value: number): Series => ({
  label,
  tone: "grey",
  dashed: true,
  values: DIESELS.map(() => value),
});

export const worth: Exhibit = {
  title: "The more diesels you own, the less another is worth",
  subtitle: `The future costs that one more diesel saves, in a fleet that also has ${today.order.hev} hybrids.`,
  note: RECONSTRUCTED,
  control: { label: "Month", kind: "slider" },
  start: BASE.state.month - 1,
  frames: MONTH_NAMES.map((label, i) => {
    const request = changed({ month: i + 1, "fleet.hev": today.order.hev });
    const { points } = pick(
      solver.limitsAt(request, { ids: IDS, upTo: today.order.hev, points: 2 }).curves,
      "id",
      "diesel",
    );
    const { buyUpTo, sellDownTo } = points[1];
    const buying = buyUpTo < 0.5 ? "Buy no diesels" : `Buy diesels up to ${number(buyUpTo)}`;
    return {
      ...about(request),
      label,
      reading: `${buying}, and sell any beyond ${number(sellDownTo ?? Number.NaN)}. In between, do nothing.`,
      chart: {
        x: {
          label: "Diesels owned",
          values: DIESELS.map((count) => count + STEP / 2),
          min: 0,
          max: 100,
        },
        y: { label: "For one diesel", format: DOLLARS, max: 70_000 },
        series: [
          {
            label: "Its worth",
            values: worthOfOneMore(request),
            tone: "orange",
          },
          level("Its price", DIESEL.purchasePrice),
          level("Its resale value", DIESEL.salvageValue),
        ],
      },
    };
  }),
};
