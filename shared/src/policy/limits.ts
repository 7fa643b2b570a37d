/** The control limits: where buying a technology stops, and where selling it stops. */
import { type Situation, situationOf } from "#fleetmix/model";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { invalid } from "#fleetmix/scenario";
import { checkTable } from "./answer.ts";
import { type Reader, readerFor, readersOf } from "./policy.ts";
import { directionsAmong } from "./search.ts";
import type { ControlLimits, LimitCurve, LimitOptions, PolicyTable } from "./types.ts";

const rounded = (value: number): number => Number(value.toPrecision(6));

/** Each limit is the best capacity of `i` alone, coming from none or from too many. */
function curve(
  reader: Reader,
  situation: Situation,
  i: number,
  j: number,
  others: number[],
): LimitCurve {
  const { stage, search } = reader;
  const { holdings } = stage.world;
  const alone = directionsAmong([i]);
  const [top, cell, sells] = [stage.top[i], stage.cell / stage.scale, stage.sells(i)];
  stage.fleet.set(situation.fleet);
  const point = stage.fleet.slice();
  const settle = (from: number, guess: number): number => {
    stage.fleet[i] = from;
    point[i] = guess;
    search.descend(point, alone, cell);
    search.descend(point, alone);
    return point[i];
  };
  let [buyUpTo, sellDownTo] = [0, stage.scale];
  const points = others.map((other) => {
    if (j >= 0) stage.fleet[j] = point[j] = other;
    buyUpTo = settle(0, buyUpTo);
    if (sells) sellDownTo = Math.max(buyUpTo, settle(top, Math.min(top, sellDownTo)));
    return {
      other: rounded(other),
      buyUpTo: rounded(buyUpTo),
      sellDownTo: sells ? rounded(sellDownTo) : null,
    };
  });
  return { id: holdings[i].id, otherId: j < 0 ? null : holdings[j].id, points };
}

/** The limits in the state's month and at its price. A technology not on sale has none. */
export function controlLimits(
  table: PolicyTable,
  request: ResolvedRequest,
  options: LimitOptions = {},
): ControlLimits {
  checkTable(table, request);
  const readers = readersOf(table);
  const { holdings } = readers.world;
  const situation = situationOf(readers.world, request.state);
  const reader = readerFor(readers, situation);
  reader.stage.enter(situation, true);
  const onSale = [...holdings.keys()].filter(
    (i) => !holdings[i].worn && reader.stage.solution.holdings.includes(i),
  );
  const shown = options.ids?.map((id) => onSale.find((i) => holdings[i].id === id) ?? -1);
  if (shown && (shown.includes(-1) || shown[0] === shown[1])) {
    const ids = onSale.map((i) => holdings[i].id).join(", ");
    throw invalid("ids", `Must be two different technologies that are on sale: ${ids}.`);
  }
  const pair = shown ?? onSale.slice(0, 2);
  const { points = 33, upTo = 1.6 * reader.stage.scale } = options;
  const others = Array.from({ length: pair.length > 1 ? points : 1 }, (_, n) =>
    n === 0 ? 0 : (upTo * n) / (points - 1),
  );
  return {
    month: request.state.month,
    price: request.state.price,
    curves: pair.map((i, n) => curve(reader, situation, i, pair[1 - n] ?? -1, others)),
  };
}
