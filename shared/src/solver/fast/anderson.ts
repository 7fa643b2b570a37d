/**
 * Anderson acceleration: the next year starts from the mix of the last few whose changes cancel
 * best. The slow part of the iteration is nearly linear, so this removes most of it.
 */
import { solveLinear } from "../matrix.ts";
import type { Address, Machine } from "./kernel.ts";

interface Year {
  values: Address;
  change: Address;
  /** Its change's products with those of the years before it, and with itself. */
  products: Map<Year, number>;
}

export class Anderson {
  readonly #machine: Machine;
  readonly #nodes: number;
  readonly #depth: number;
  #years: Year[] = [];
  readonly #free: Year[] = [];

  /** Keeps `depth` years, at two slabs each. */
  constructor(machine: Machine, nodes: number, depth: number) {
    this.#machine = machine;
    this.#nodes = nodes;
    this.#depth = depth;
  }

  #remember(values: Address, change: Address): Year {
    const machine = this.#machine;
    const reused = this.#years.length === this.#depth ? this.#years.shift() : this.#free.pop();
    const year: Year = {
      values: reused?.values ?? machine.take(this.#nodes),
      change: reused?.change ?? machine.take(this.#nodes),
      products: new Map(),
    };
    reused?.products.clear();
    machine.copy(year.values, values, this.#nodes);
    machine.copy(year.change, change, this.#nodes);
    this.#years.push(year);
    for (const other of this.#years) {
      year.products.set(other, machine.kernel.dot(change, other.change, this.#nodes));
    }
    return year;
  }

  /** The weights, summing to 1, that make the mixed change least. */
  #weights(): number[] {
    const years = this.#years;
    const gram = new Float64Array(years.length ** 2);
    for (const [i, a] of years.entries()) {
      for (let j = 0; j <= i; j++) {
        const product = (a.products.get(years[j]) ?? 0) * (i === j ? 1 + 1e-5 : 1);
        gram[i * years.length + j] = gram[j * years.length + i] = product;
      }
    }
    const raw = solveLinear(gram, new Float64Array(years.length).fill(1));
    const sum = raw.reduce((a, b) => a + b);
    return Array.from(raw, (weight) => weight / sum);
  }

  /** Replaces a year's result `values`, which differs from its start by `change`, with the mix. */
  improve(values: Address, change: Address): void {
    if (this.#depth < 2) return;
    const latest = this.#remember(values, change);
    const size = (year: Year): number => year.products.get(year) ?? 0;
    const weights = this.#weights();
    // A change that has grown shows that the policy has moved, and the old years mislead.
    const misled = this.#years.some((year) => size(latest) > 4 * size(year));
    if (misled || !weights.every((weight) => Math.abs(weight) < 1e3)) {
      this.#free.push(...this.#years.slice(0, -1));
      this.#years = [latest];
      return;
    }
    for (let i = 0; i < weights.length - 1; i++) {
      const own = i === 0 ? weights[weights.length - 1] : 1;
      this.#machine.kernel.blend(
        values,
        own,
        values,
        weights[i],
        this.#years[i].values,
        this.#nodes,
      );
    }
  }
}
