import { BASE, pick } from "../case.ts";
import { PAPER } from "../paper.ts";
import { solver } from "../solver/index.ts";

export const today = solver.answerTo(BASE);

const compared = solver.run("compare", BASE, {});

/** In the order of the paper's costs, cheapest first. */
export const strategies = PAPER.table2.map(({ id }) => pick(compared.strategies, "id", id));
export const [optimal, onlyHybrids, npvRule, onlyDiesels] = strategies;
export const comparison = { ...compared, strategies };
