/**
 * From divisible vehicles to whole ones, by branch and bound. Each node that it takes up is followed
 * down to a plan or a dead end, so good plans come early, and the open nodes prove the bound.
 */
import type { Whole } from "./program.ts";
import type { Outcome, Point, Relaxation } from "./relaxation.ts";

export interface Aim {
  /** Given a plan, how far above the bound it may stay. */
  tolerance(plan: Point): number;
  /** Asked once there is a plan. */
  isOutOfEffort(): boolean;
}

export interface Found {
  best: Point | undefined;
  /** No whole plan has a lower objective. */
  bound: number;
}

/** One column's bounds, on top of those of `parent`. */
interface Branch {
  parent: Branch | undefined;
  column: number;
  lower: number;
  upper: number;
}

interface Node {
  branch: Branch | undefined;
  /** Its objective, or until that is known its parent's. */
  bound: number;
  depth: number;
}

const WHOLE_WITHIN = 1e-7;

const offWhole = (value: number): number => Math.abs(value - Math.round(value));
const objectiveOf = (outcome: Outcome): number =>
  typeof outcome === "string" ? Infinity : outcome.objective;

export class Search {
  private readonly lp: Relaxation;
  private readonly wholes: Whole[];
  private readonly upper: Float64Array;
  private narrowed = new Map<number, Branch>();

  constructor(lp: Relaxation, wholes: Whole[]) {
    this.lp = lp;
    this.wholes = wholes.toSorted((a, b) => a.rank - b.rank || b.size - a.size || a.year - b.year);
    this.upper = lp.upper.slice();
  }

  solveAt(branch: Branch | undefined): Outcome {
    const bounds = new Map<number, Branch>();
    for (let at = branch; at; at = at.parent) if (!bounds.has(at.column)) bounds.set(at.column, at);
    for (const column of this.narrowed.keys()) {
      if (!bounds.has(column)) this.lp.setBounds(column, 0, this.upper[column]);
    }
    for (const { column, lower, upper } of bounds.values()) this.lp.setBounds(column, lower, upper);
    this.narrowed = bounds;
    return this.lp.solve();
  }

  /** The two ways to round a column, the nearer first. */
  private split(parent: Branch | undefined, column: number, value: number): [Branch, Branch] {
    let at = parent;
    while (at && at.column !== column) at = at.parent;
    const { lower, upper } = at ?? { lower: 0, upper: this.upper[column] };
    const down = { parent, column, lower, upper: Math.floor(value) };
    const up = { parent, column, lower: Math.ceil(value), upper };
    return value - down.upper < 0.5 ? [down, up] : [up, down];
  }

  run(root: Point, aim: Aim, known?: Point): Found {
    let best = known;
    const slight = aim.tolerance(root) / 50;
    let open: Node[] = [{ branch: undefined, bound: root.objective, depth: 0 }];
    const lowest = () => open.reduce((a, b) => Math.min(a, b.bound), best?.objective ?? Infinity);
    for (let plunges = 0; ; plunges++) {
      const cutoff = best ? best.objective - aim.tolerance(best) * 0.3 : Infinity;
      if (best && (aim.isOutOfEffort() || lowest() >= best.objective - aim.tolerance(best))) break;
      const live = open.filter(({ bound }) => bound < cutoff);
      if (live.length === 0) break;
      const low = lowest();
      const deepest = live.reduce((a, b) => Math.max(a, b.depth), 1);
      const span = Math.min(cutoff - low, 0.01 * Math.abs(low));
      const lean = best ? [0, 0.5, 0.25, 1][plunges % 4] : 1;
      const score = (n: Node) => n.bound - (lean * span * n.depth) / deepest;
      let node = live.reduce((a, b) => (score(b) < score(a) ? b : a));
      open = open.filter((one) => one !== node);
      let outcome: Outcome = node.branch ? this.solveAt(node.branch) : root;
      while (typeof outcome !== "string") {
        const { values, objective }: Point = outcome;
        const whole = this.wholes.find(({ column }) => offWhole(values[column]) > WHOLE_WITHIN);
        if (!whole && (!best || objective < best.objective)) {
          best = outcome;
        }
        if (!whole) break;
        if (objective >= cutoff) {
          open.push({ ...node, bound: objective });
          break;
        }
        let [near, far] = this.split(node.branch, whole.column, values[whole.column]);
        let farBound = objective;
        outcome = this.solveAt(near);
        if (objectiveOf(outcome) > objective + slight) {
          let other = this.solveAt(far);
          if (objectiveOf(other) < objectiveOf(outcome))
            [near, far, outcome, other] = [far, near, other, outcome];
          farBound = other === "stopped" ? objective : objectiveOf(other);
        }
        if (farBound < Infinity) open.push({ branch: far, bound: farBound, depth: node.depth + 1 });
        node = { branch: near, bound: objective, depth: node.depth + 1 };
      }
      if (outcome === "stopped") {
        open.push(node);
        break;
      }
    }
    return { best, bound: lowest() };
  }
}
