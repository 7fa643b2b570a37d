/** The fleet's problem on a known price path, as a linear program. It shares no code with the solver. */
import loadHighs from "highs";
import { ratesFrom } from "./rates.ts";

const highs = await loadHighs();

/** An endless horizon is cut where this share of the cost is left. */
const TAIL = 2e-5;

const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;

const solved = new Map();

/** Both solvers are judged by the same programs, so each is solved once. */
function optimum(program) {
  if (!solved.has(program)) solved.set(program, highs.solve(program));
  const { Status, ObjectiveValue } = solved.get(program);
  if (Status !== "Optimal") throw new Error(`The linear program is ${Status}.`);
  return ObjectiveValue;
}

/** The least cost from `state`; with `choice` (`target`, `wornTarget`), when that is the first move. */
export function leastCost(scenario, state, choice = undefined) {
  const { fuelPrice } = scenario;
  const discount = 1 / (1 + scenario.discountRate / 12);
  const months = scenario.horizonMonths ?? Math.ceil(Math.log(TAIL) / Math.log(discount));
  const ratesAt = ratesFrom(scenario, state);
  const [costs, rows] = [[], []];
  let price = state.price;
  for (let t = 0; t <= months; t++) {
    const weight = discount ** t;
    const { kinds, rental, needed } = ratesAt(t);
    const demand = needed(state.month - 1 + t, price);
    for (const [i, kind] of kinds.entries()) {
      const trades = `y${i}_${t} + s${i}_${t}${kind.isWorn || t === months ? "" : ` - b${i}_${t}`}`;
      const inflow = kind.isWorn ? term(-kind.gained, `u${i - 1}_${t - 1}`) : "";
      const before = `${term(-kind.kept, `y${i}_${t - 1}`)} ${term(kind.lost, `u${i}_${t - 1}`)}`;
      const held = (kind.isWorn ? state.wornFleet : state.fleet)?.[kind.id] ?? 0;
      rows.push(t === 0 ? `${trades} = ${held}` : `${trades} ${before} ${inflow} = 0`);
      costs.push(term(-weight * kind.resale, `s${i}_${t}`));
      if (t === months) continue;
      if (!kind.isWorn) costs.push(term(weight * kind.price, `b${i}_${t}`));
      if (kind.fixed > 0) costs.push(term(weight * kind.fixed, `y${i}_${t}`));
      costs.push(term(weight * kind.running(price), `u${i}_${t}`));
      rows.push(`u${i}_${t} - y${i}_${t} <= 0`);
      const sound = kind.isWorn ? ` + u${i - 1}_${t}` : "";
      if (kind.share < 1) rows.push(`u${i}_${t}${sound} <= ${kind.share * demand}`);
      if (t === 0 && choice) {
        rows.push(`y${i}_0 = ${(kind.isWorn ? choice.wornTarget : choice.target)[kind.id]}`);
      }
    }
    if (t === months) break;
    costs.push(term(weight * rental(price), `r_${t}`));
    rows.push(`r_${t} ${kinds.map((_, i) => `+ u${i}_${t}`).join(" ")} = ${demand}`);
    price *= (fuelPrice.longRun / price) ** (fuelPrice.reversion / 12);
  }
  return optimum(`Minimize\n${costs.join("\n")}\nSubject To\n${rows.join("\n")}\nEnd`);
}

/** An answer's cost error and its choice's regret, as shares of the cost or the empty fleet's. */
export function judge(scenario, answer, emptyCost = 0) {
  const best = leastCost(scenario, answer.state);
  const scale = Math.max(Math.abs(best), emptyCost);
  return {
    error: Math.abs(answer.expectedCost - best) / scale,
    regret: (leastCost(scenario, answer.state, answer) - best) / scale,
  };
}
