/** Small random changes to a draft: a replacement moves, changes its technology, comes or goes. */
import type { Draft } from "./draft.ts";
import type { Lot } from "./lots.ts";

export class Moves {
  private readonly draft: Draft;
  private readonly random: () => number;
  /** The changes since the best plan: their lots, years of sale, and 1 or -1. Those from `kept` on are on trial. */
  private readonly lots: Lot[] = [];
  private readonly years: number[] = [];
  private readonly counts: number[] = [];
  private size = 0;
  private kept = 0;
  /** Every lot and year of sale that has vehicles, as of the last `survey`. */
  private present: { lot: Lot; sold: number }[] = [];

  constructor(draft: Draft, random: () => number) {
    this.draft = draft;
    this.random = random;
  }

  survey(): void {
    this.present = [];
    for (const { lots } of this.draft.groups) {
      for (const lot of lots) {
        for (let sold = lot.first; sold <= lot.last; sold++)
          if (lot.counts[sold] > 0) this.present.push({ lot, sold });
      }
    }
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** Mostly the year before or after. */
  private near(year: number): number {
    const step = 1 + Math.floor(4 * this.random() ** 3);
    return Math.max(0, Math.min(this.draft.shown, this.random() < 0.5 ? year - step : year + step));
  }

  /** Notes one vehicle more or less, and says whether its lot and its year of sale exist. */
  private put(lot: Lot | undefined, sold: number, count: number): boolean {
    if (!lot || sold < lot.first || sold > lot.last || (count < 0 && lot.counts[sold] < 1))
      return false;
    this.lots[this.size] = lot;
    this.years[this.size] = sold;
    this.counts[this.size++] = count;
    return true;
  }

  /** A year in which one of the lot's vehicles is sold, or -1. */
  private saleOf(lot: Lot | undefined): number {
    if (!lot) return -1;
    const span = lot.last - lot.first + 1;
    for (let i = 0, from = this.below(span); i < span; i++) {
      const sold = lot.first + ((from + i) % span);
      if (lot.counts[sold] > 0) return sold;
    }
    return -1;
  }

  /** Moves the sale of one vehicle, together with the purchase that replaces it. */
  private shiftReplacement(lot: Lot, sold: number): boolean {
    const { shown } = this.draft;
    const { onSale, cells } = lot.group;
    const technologies = cells[0].held.length;
    let technology = this.below(technologies);
    let end = shown;
    if (sold < shown && this.random() < 0.85) {
      for (let i = 0; i < technologies; i++) {
        technology = (technology + 1) % technologies;
        end = this.saleOf(onSale[sold][technology]);
        if (end >= 0) break;
      }
      if (!this.put(onSale[sold][technology], end, -1)) return false;
      if (this.random() < 0.3) technology = this.below(technologies);
    } else end = sold;
    const year = Math.min(
      end,
      end === sold && this.random() < 0.3 ? this.below(sold) : this.near(sold),
    );
    return (
      this.put(lot, sold, -1) &&
      this.put(lot, year, 1) &&
      (year === end || this.put(onSale[year][technology], end, 1))
    );
  }

  private propose(): boolean {
    const { groups, shown } = this.draft;
    const kind = this.random();
    // One vehicle more.
    if (kind < 0.02 || this.present.length === 0) {
      const { lots } = groups[this.below(groups.length)];
      const lot = lots[this.below(lots.length)];
      return (
        lot?.listed === false &&
        this.put(lot, this.random() < 0.7 ? lot.last : this.below(shown), 1)
      );
    }
    const { lot, sold } = this.present[this.below(this.present.length)];
    const { lots, onSale, cells } = lot.group;
    if (kind < 0.6) return this.shiftReplacement(lot, sold);
    if (!this.put(lot, sold, -1)) return false;
    // Its sale alone moves; or it swaps years of sale with another.
    if (kind < 0.66) return this.put(lot, this.near(sold), 1);
    if (kind < 0.8) {
      const other = lots[this.below(lots.length)];
      const year = this.saleOf(other);
      return (
        other !== lot &&
        year !== sold &&
        this.put(other, year, -1) &&
        this.put(other, sold, 1) &&
        this.put(lot, year, 1)
      );
    }
    // A purchase is dropped, moves, or is of another technology.
    if (lot.listed) return false;
    if (kind < 0.82) return true;
    if (kind < 0.87) return this.put(onSale[this.near(lot.born)]?.[lot.technology], sold, 1);
    const technology = this.below(cells[0].held.length);
    return technology !== lot.technology && this.put(onSale[lot.born][technology], sold, 1);
  }

  /** Makes a random change, if it finds one. Then `keep` or `undo` it. */
  make(): boolean {
    if (!this.propose()) this.size = this.kept;
    for (let i = this.kept; i < this.size; i++)
      this.draft.add(this.lots[i], this.years[i], this.counts[i]);
    return this.size > this.kept;
  }

  keep(): void {
    for (; this.kept < this.size; this.kept++) {
      const [lot, sold] = [this.lots[this.kept], this.years[this.kept]];
      if (this.counts[this.kept] > 0 && lot.counts[sold] === 1) this.present.push({ lot, sold });
    }
  }

  undo(): void {
    while (this.size > this.kept) {
      this.size--;
      this.draft.add(this.lots[this.size], this.years[this.size], -this.counts[this.size]);
    }
  }

  markBest(): void {
    this.keep();
    this.size = this.kept = 0;
  }

  get isAtBest(): boolean {
    return this.size === 0;
  }

  returnToBest(): void {
    this.kept = 0;
    this.undo();
  }
}
