/**
 * Branch and bound. Each node that it takes up is followed down to a plan or a dead end, so good
 * plans come early, and the nodes left open prove the bound.
 */
import type { Bounds, Outcome, Point, Relaxation } from "./relaxation.ts";

export interface Aim {
  /** Whether to stop, given the best plan so far and the bound below which none lies. */
  isEnough(best: Point, bound: number): boolean;
  /** A difference in the objective that is not worth a solve. */
  slight: number;
  /** Looks for a whole plan near a point, or near the best so far. */
  improve?(near: Point, best: Point | undefined): Point | undefined;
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
  bounds: Bounds;
}

interface Node {
  branch: Branch | undefined;
  /** Nothing under it has a lower objective. */
  bound: number;
  depth: number;
}

const WHOLE_WITHIN = 1e-7;
/** In turn, how far the next node is chosen for its depth and not for its bound. */
const LEANINGS = [0, 0.5, 0, 0.25];

/** The two ways to round a column, the nearer first. */
function split({ branch: parent }: Node, column: number, value: number): Branch[] {
  let at = parent;
  while (at && at.column !== column) at = at.parent;
  const [lower, upper] = at?.bounds ?? [0, Infinity];
  const ways: Branch[] = [
    { parent, column, bounds: [lower, Math.floor(value)] },
    { parent, column, bounds: [Math.ceil(value), upper] },
  ];
  return value % 1 < 0.5 ? ways : ways.reverse();
}

function solveAt(lp: Relaxation, branch: Branch | undefined, cutoff: number): Outcome {
  const narrowed = new Map<number, Bounds>();
  for (let at = branch; at; at = at.parent) {
    if (!narrowed.has(at.column)) narrowed.set(at.column, at.bounds);
  }
  return lp.solve(narrowed, cutoff);
}

/** `wholes` are the columns that must be whole, in order; `root` is the optimum with none narrowed. */
export function search(
  lp: Relaxation,
  wholes: number[],
  root: Point,
  aim: Aim,
  known?: Point,
): Found {
  let best = known;
  let open: Node[] = [{ branch: undefined, bound: root.objective, depth: 0 }];
  const bound = (): number =>
    open.reduce((low, node) => Math.min(low, node.bound), best?.objective ?? Infinity);
  const cutoff = (): number => (best ? best.objective - aim.slight : Infinity);
  const isEnough = (): boolean => best !== undefined && aim.isEnough(best, bound());
  const offer = (point: Point | undefined): void => {
    if (point && (!best || point.objective < best.objective)) best = point;
  };

  /** Solves a node, and raises its bound to what that shows. */
  const visit = (node: Node, above: number): Point | undefined => {
    const outcome = node.branch ? solveAt(lp, node.branch, above) : root;
    if (typeof outcome !== "string") node.bound = Math.max(node.bound, outcome.objective);
    else if (outcome === "cut off") node.bound = Math.max(node.bound, above);
    else node.bound = outcome === "infeasible" ? Infinity : node.bound;
    if (outcome === "stopped") node.depth = -1;
    return typeof outcome === "string" ? undefined : outcome;
  };

  /** Follows the better child down from a node. Returns the last point that it solved. */
  const plunge = (from: Node): Point | undefined => {
    let [node, point, last] = [from, visit(from, cutoff()), undefined as Point | undefined];
    while (point && node.bound < cutoff()) {
      last = point;
      const { values, objective } = point;
      const column = wholes.find((j) => Math.abs(values[j] - Math.round(values[j])) > WHOLE_WITHIN);
      if (column === undefined) offer(point);
      if (column === undefined || isEnough()) break;
      const [near, far] = split(node, column, values[column]).map((branch) => ({
        branch,
        bound: objective,
        depth: node.depth + 1,
      }));
      open.splice(open.lastIndexOf(node), 1, near, far);
      [node, point] = [near, visit(near, cutoff())];
      if (near.bound <= objective + aim.slight) continue;
      const other = visit(far, Math.min(cutoff(), near.bound));
      if (other && far.bound < near.bound) [node, point] = [far, other];
    }
    return last;
  };

  // Once to mend the rounding, and once in earnest.
  for (let i = 0; i < 2 && !isEnough(); i++) offer(aim.improve?.(root, best));
  for (let turn = 0; !isEnough() && !lp.meter.isSpent; turn++) {
    open = open.filter((node) => node.bound < (best?.objective ?? Infinity));
    // A node that the solver failed on stays open for its bound, and is not tried again.
    const live = open.filter((node) => node.bound < cutoff() && node.depth >= 0);
    if (live.length === 0) break;
    const reach = Math.min(cutoff() - bound(), 500 * aim.slight);
    const deepest = live.reduce((most, { depth }) => Math.max(most, depth), 1);
    const leaning = ((best ? LEANINGS[turn % LEANINGS.length] : 1) * reach) / deepest;
    const score = (node: Node): number => node.bound - leaning * node.depth;
    const last = plunge(live.reduce((a, b) => (score(b) < score(a) ? b : a)));
    if (last && !isEnough()) offer(aim.improve?.(last, best));
  }
  return { best, bound: bound() };
}
