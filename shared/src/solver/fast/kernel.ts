/** The WebAssembly kernel and its memory. The layout is stated in `shared/kernel/assembly/layout.ts`. */
import kernelModule from "#kernel";

export type Address = number;
type Flag = 0 | 1;

export interface Kernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  useGrid(firstAxis: Address, axes: number): void;
  useTerms(terms: Address, shock: number): void;
  expectNear(
    out: Address,
    below: Address,
    own: Address,
    above: Address,
    weights: Address,
    ends: Address,
  ): void;
  expectFrom(out: Address, source: Address, weights: Address, ends: Address): void;
  operate(out: Address, future: Address, ends: Address, wears: Flag): number;
  offerExactFit(values: Address, ends: Address, list: Address, capacity: number): void;
  offerShareFit(values: Address, future: Address, ends: Address): void;
  trade(values: Address, ends: Address): void;
  markKept(values: Address, ends: Address, kept: Address): void;
  blend(out: Address, a: number, first: Address, b: number, second: Address, nodes: number): void;
  dot(first: Address, second: Address, nodes: number): number;
  settle(values: Address, last: Address, nodes: number, largest: Address): void;
  rescale(out: Address, values: Address, ratio: number): void;
  thin(out: Address, fine: Address): void;
  spread(out: Address, coarse: Address): void;
  pack(codes: Address, values: Address, nodes: number, range: Address): void;
}

/** Declared here because Node, the DOM and workerd each type it in their own way. */
declare const WebAssembly: { Instance: new (module: object) => { exports: Kernel } };

export const NODE_BYTES = 16;
/** The kernel's "not allowed". */
export const HUGE = 1e30;
const PAGE = 65536;
/** The kernel's own working values stand below this. */
const FIRST_FREE = 4096;
/** Wasm memory never shrinks, so an instance that has grown past this is let go after its solve. */
const KEEP_BYTES = 20e6;

let compiled: object | undefined;
let spare: Kernel | undefined;

/** A kernel with a stack of memory: what is taken after a `top` is freed by setting it back. */
export class Machine {
  readonly kernel: Kernel;
  top = FIRST_FREE;
  floats: Float32Array;
  integers: Int32Array;

  constructor() {
    compiled ??= kernelModule();
    this.kernel = spare ?? new WebAssembly.Instance(compiled).exports;
    spare = undefined;
    this.floats = new Float32Array(this.kernel.memory.buffer);
    this.integers = new Int32Array(this.kernel.memory.buffer);
  }

  /** Room for `nodes` vectors, holding anything. */
  take(nodes: number): Address {
    const { memory } = this.kernel;
    const address = this.top;
    this.top += Math.ceil(nodes) * NODE_BYTES;
    if (this.top > this.floats.byteLength) {
      memory.grow(Math.ceil((this.top - this.floats.byteLength) / PAGE));
      this.floats = new Float32Array(memory.buffer);
      this.integers = new Int32Array(memory.buffer);
    }
    return address;
  }

  put(values: ArrayLike<number>, as: "floats" | "integers" = "floats"): Address {
    const address = this.take(values.length / 4);
    this[as].set(values, address / 4);
    return address;
  }

  /** A struct of floats followed by integers. */
  putRecord(floats: number[], integers: number[]): Address {
    const address = this.take((floats.length + integers.length) / 4);
    this.floats.set(floats, address / 4);
    this.integers.set(integers, address / 4 + floats.length);
    return address;
  }

  clear(address: Address, nodes: number): void {
    this.integers.fill(0, address / 4, address / 4 + 4 * nodes);
  }

  copy(to: Address, from: Address, nodes: number): void {
    this.integers.copyWithin(to / 4, from / 4, from / 4 + 4 * nodes);
  }

  /** Hands the instance on to the next solve, which saves mapping its memory again. */
  release(): void {
    lastPeak = this.floats.byteLength;
    if (lastPeak <= KEEP_BYTES) spare = this.kernel;
  }
}

let lastPeak = 0;

/** The size of the kernel's memory when the last solve ended. */
export function kernelBytes(): number {
  return lastPeak;
}
