/**
 * A plan for the years shown that can be changed a vehicle at a time, and valued at once without the
 * solver. Money is in the units of the relaxation.
 */
import { type Constraints, constraintsOf, type Entries } from "./constraints.ts";
import type { Formulation, ShadowPrices } from "./formulate.ts";
import { slopesAt } from "./later-cost.ts";
import { type Cell, emptyGroups, type Group, type Lot, type Usage } from "./lots.ts";
import type { Point, Relaxation } from "./relaxation.ts";

/** The vehicles of each lot in turn, by year of sale. */
export type Counts = Float64Array[];

/** A search moves a fleet by far fewer than 128 vehicles, so seven bits of each count tell its fleets apart. */
function rememberedUsage({ held, known, usageOf }: Cell): Usage {
  let key = 0;
  for (let i = 0; i < held.length; i++) key = (key << 7) | (held[i] & 127);
  const usage = known.get(key);
  return usage ?? (known.set(key, usageOf(held)).get(key) as Usage);
}

export class Draft {
  readonly shown: number;
  readonly constraints: Constraints;
  readonly groups: Group[];
  readonly lots: Lot[];
  private cost = 0;
  /** The later years' cost is the highest of these. */
  private readonly planes: number[] = [];
  private readonly stale: Cell[];
  private readonly formulation: Formulation;
  private readonly lp: Relaxation;

  constructor(formulation: Formulation, lp: Relaxation, shadowPrices: ShadowPrices) {
    this.formulation = formulation;
    this.lp = lp;
    this.shown = formulation.plan.years;
    this.constraints = constraintsOf(formulation, lp, shadowPrices);
    this.groups = emptyGroups(formulation, lp, this.constraints);
    this.lots = this.groups.flatMap(({ lots }) => lots);
    this.stale = this.groups.flatMap(({ cells }) => cells);
  }

  private enter(entries: Entries, count: number): void {
    const { excess } = this.constraints;
    for (let i = 0; i < entries.length; i += 2) excess[entries[i]] += count * entries[i + 1];
  }

  /** Adds `count` vehicles to a lot, to be sold in the year `sold`; or takes them out, if negative. */
  add(lot: Lot, sold: number, count: number): void {
    const { technology, group, keptSlopes, boughtSlopes } = lot;
    lot.counts[sold] += count;
    this.cost += count * lot.costs[sold];
    this.enter(lot.entries, count);
    for (let i = 0; i < this.planes.length; i++) {
      this.planes[i] += count * (boughtSlopes[i] + (sold === this.shown ? keptSlopes[i] : 0));
    }
    for (let year = Math.max(0, lot.born); year < sold; year++) {
      const cell = group.cells[year];
      cell.held[technology] += count;
      this.enter(cell.entries[technology], count);
      if (!cell.isStale) this.stale.push(cell);
      cell.isStale = true;
    }
  }

  /** The cost without any penalty. It also brings the constraints' excess up to date. */
  value(isWhole = true): number {
    const { stale, planes } = this;
    const { excess, first } = this.constraints;
    for (let cell = stale.pop(); cell; cell = stale.pop()) {
      const { year, usage: before } = cell;
      const usage = isWhole ? rememberedUsage(cell) : cell.usageOf(cell.held);
      this.cost += usage.cost - before.cost;
      excess[first.co2Tonnes + year] += usage.co2 - before.co2;
      excess[first.work + year] += usage.undone - before.undone;
      excess[first.cap + year] += usage.overCap - before.overCap;
      cell.usage = usage;
      cell.isStale = false;
    }
    let later = -Infinity;
    for (let i = 0; i < planes.length; i++) later = Math.max(later, planes[i]);
    return this.cost + later;
  }

  load(counts: Counts): void {
    for (const [i, lot] of this.lots.entries()) {
      for (let sold = lot.first; sold <= lot.last; sold++) {
        const change = counts[i][sold] - lot.counts[sold];
        if (change !== 0) this.add(lot, sold, change);
        lot.counts[sold] = counts[i][sold];
      }
    }
    // Sums of divisible counts leave rounding errors behind.
    for (const { held } of this.groups.flatMap(({ cells }) => cells)) {
      for (let i = 0; i < held.length; i++) held[i] = Math.round(held[i] * 1e7) / 1e7;
    }
  }

  countsAt({ values }: Point): Counts {
    return this.lots.map(({ columns: { first, sales } }) => {
      const counts = new Float64Array(this.shown + 1);
      for (let i = 0; i < sales.length; i++)
        counts[Math.min(first + i, this.shown)] += values[sales[i]];
      return counts;
    });
  }

  /** Learns the later years' cost around a solved point. The draft is left at that point. */
  learn(point: Point): void {
    const { formulation, lp } = this;
    this.load(this.countsAt(point));
    this.value(false);
    const shownGoals = formulation.program.goalColumns.slice(0, -1);
    const penalty = shownGoals.reduce((sum, j) => sum + lp.cost[j] * point.values[j], 0);
    this.planes.push(point.objective - penalty - this.cost);
    const slopeOf = slopesAt(formulation, lp, point);
    for (const [index, { lots }] of this.groups.entries()) {
      for (const { columns, keptSlopes, boughtSlopes } of lots) {
        const { kept, bought } = slopeOf(index, columns);
        keptSlopes.push(kept);
        boughtSlopes.push(bought);
      }
    }
  }
}
