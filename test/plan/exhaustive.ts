/**
 * Tries every whole plan of one tiny group, year by year, with no solver. Its limits must end with
 * the years shown and its demand must be flat: the later years then have a whole optimum too.
 */
import { cheapestDispatch } from "./replay.ts";
import { rulesOf } from "./rules.ts";

const sum = (items, read) => items.reduce((total, item) => total + read(item), 0);
const isBefore = (a, b) =>
  (a.map((value, i) => value - b[i]).find((step) => Math.abs(step) > 1e-7) ?? 0) < 0;

/** Every list of at most `most` of the kinds, with repeats. */
function* choices(kinds, most) {
  yield [];
  for (const [i, kind] of most > 0 ? kinds.entries() : []) {
    for (const rest of choices(kinds.slice(i), most - 1)) yield [kind, ...rest];
  }
}

/** The least work undone, then vehicles short of a share, then tonnes over the cap, then cost. */
export function bestByExhaustion(request) {
  const {
    shown,
    horizon,
    limit,
    groups: [group],
  } = rulesOf(request);
  const { years, lives } = group;
  const known = new Map();

  function yearOf(year, held, bought) {
    const counts = lives.map((_, k) => held.filter((one) => one.k === k).length);
    const short = (name, vehicles) =>
      Math.max(
        0,
        sum(vehicles, ({ k }) => (limit(name, year) ?? 0) - lives[k].clean),
      );
    let [undone, co2, cost] = [0, 0, 0];
    for (const month of years[year]) {
      const dispatch = cheapestDispatch(month, counts);
      const ageing = ({ k, born }) =>
        month.kinds[k].fixed +
        lives[k].rise * (year - born) +
        (year - born >= lives[k].cycle) * lives[k].overdue;
      undone += dispatch.undone;
      co2 += sum(dispatch.sources, ({ run, co2 }) => run * co2);
      cost +=
        month.discount * (sum(dispatch.sources, ({ run, rate }) => run * rate) + sum(held, ageing));
    }
    const shares =
      short("zeroEmissionFleetShare", held) + short("zeroEmissionPurchaseShare", bought);
    if (year >= shown && undone > 0) return [Infinity, 0, 0, 0];
    return [undone, shares, Math.max(0, co2 - (limit("co2Tonnes", year) ?? Infinity)), cost];
  }

  function from(year, fleet) {
    const resale = (sold) => group.discountIn(year) * sum(sold, (one) => group.resale(one, year));
    if (year === horizon) return [0, 0, 0, -resale(fleet)];
    const key = `${year} ${fleet
      .map(({ k, born, listed }) => [k, born, listed])
      .sort()
      .join(" ")}`;
    if (known.has(key)) return known.get(key);
    const onSale = [...lives.keys()]
      .filter((k) => lives[k].firstDelivery <= year)
      .map((k) => ({ k, born: year }));
    let best = [Infinity, 0, 0, 0];
    for (let mask = 0; mask < 2 ** fleet.length; mask++) {
      const [kept, sold] = [0, 1].map((bit) => fleet.filter((_, i) => ((mask >> i) & 1) === bit));
      if (
        !sold.every((one) => group.maySell(one, year)) ||
        !kept.every((one) => group.mayHold(one, year))
      )
        continue;
      for (const bought of choices(onSale, group.caps[year] - kept.length)) {
        const capital = sum(
          bought,
          ({ k }) => years[year][0].kinds[k].net + years[year][0].kinds[k].charger,
        );
        if (capital > (limit("budget", year) ?? Infinity)) continue;
        const now = yearOf(year, [...kept, ...bought], bought);
        if (now[0] === Infinity) continue;
        now[3] += group.discountIn(year) * capital - resale(sold);
        const total = from(year + 1, [...kept, ...bought]).map((later, i) => later + now[i]);
        if (isBefore(total, best)) best = total;
      }
    }
    known.set(key, best);
    return best;
  }
  return from(
    0,
    group.listed.flatMap((cohort) => Array(cohort.count).fill(cohort)),
  );
}
