/** Follows a policy through seeded futures. Only the decisions come from the product. */
import { createPolicy, solve } from "#fleetmix/policy";
import { ratesFrom } from "./rates.ts";
import { random } from "./spread.ts";

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/** Next month's two prices and the chance of the higher, on the paper's lattice. */
function latticeStep({ longRun, reversion, volatility, min, max }, price) {
  const move = Math.exp(volatility / Math.sqrt(12));
  const drift = reversion * Math.log(longRun / price) - volatility ** 2 / 2;
  const free = Math.min(1, Math.max(0, 0.5 + drift / Math.sqrt(12) / (2 * volatility)));
  const up = price * move > max ? 0 : price / move < min ? 1 : free;
  return { low: price / move, high: price * move, up };
}

/** A path's cost, and its surprises: sums that are 0 on average and move with that cost. */
function followPath(policy, { scenario, state }, ratesAt, months, draw) {
  const { demand, fuelPrice, technologies } = scenario;
  const discount = 1 / (1 + scenario.discountRate / 12);
  const places = policy.world.holdings.map(({ id, worn }) =>
    ratesAt(0).kinds.findIndex((kind) => kind.id === id && kind.isWorn === worn),
  );
  const kindsAt = (elapsed) => places.map((place) => ratesAt(elapsed).kinds[place]);
  const chance = technologies.find((one) => one.arrivalChancePerMonth)?.arrivalChancePerMonth;
  const spread = Math.sqrt(Math.log1p((demand.noise ?? 0) ** 2));
  const fading = discount * (1 - fuelPrice.reversion / 12);
  let fleet = kindsAt(0).map(({ id, isWorn }) => (isWorn ? state.wornFleet : state.fleet)[id]);
  let [price, arrived, cost] = [state.price, state.arrived ?? true, 0];
  const surprises = [0, 0, 0];
  for (let elapsed = 0; elapsed < months; elapsed++) {
    const weight = discount ** elapsed;
    const month = (state.month - 1 + elapsed) % 12;
    const kinds = kindsAt(elapsed);
    const normal = Math.sqrt(-2 * Math.log(1 - draw())) * Math.cos(2 * Math.PI * draw());
    const shock = elapsed === 0 ? 1 : Math.exp(spread * normal - spread ** 2 / 2);
    const usual = ratesAt(elapsed).needed(month, price);
    const needed = usual * shock;
    const { target, run } = policy.decide({
      month,
      elapsed,
      price,
      demand: needed,
      arrived,
      fleet,
    });
    const rented = run.reduce((left, count) => left - count, needed);
    const isTooMany = (count, i) => count > Math.min(target[i], kinds[i].share * needed) + 1e-6;
    if (rented < -1e-6 || run.some(isTooMany)) {
      throw new Error("The policy runs vehicles that it lacks, does not need or may not use.");
    }
    cost += weight * rented * ratesAt(elapsed).rental(price);
    fleet = kinds.map((kind, i) => {
      const change = target[i] - fleet[i];
      cost += weight * change * (change > 0 ? kind.price : kind.resale);
      cost += weight * (target[i] * kind.fixed + run[i] * kind.running(price));
      const gained = kind.gained * run[kinds.findIndex(({ id }) => id === kind.id)];
      return kind.kept * target[i] - kind.lost * run[i] + gained;
    });

    const { low, high, up } = latticeStep(fuelPrice, price);
    const lasting = weight * (1 - fading ** (months - 1 - elapsed));
    price = draw() < up ? high : low;
    surprises[0] += lasting * (price - up * high - (1 - up) * low);
    surprises[1] += weight * (needed - usual);
    if (!arrived) {
      arrived = draw() < chance;
      surprises[2] += lasting * (Number(arrived) - chance);
    }
  }
  cost -= discount ** months * kindsAt(0).reduce((sum, kind, i) => sum + kind.resale * fleet[i], 0);
  return { cost, surprises };
}

/** The mean cost, steadied by regression on the surprises, and its standard error. */
export function simulatedCost(request, paths, seed = 1) {
  const { horizonMonths, discountRate } = request.scenario;
  const policy = createPolicy(solve(request, { everyMonth: true }));
  const months = horizonMonths ?? Math.ceil(9 / Math.log1p(discountRate / 12));
  const draw = random(seed);
  const ratesAt = ratesFrom(request.scenario, request.state);
  const runs = Array.from({ length: paths }, () =>
    followPath(policy, request, ratesAt, months, draw),
  );
  let costs = runs.map(({ cost }) => cost);
  for (const kind of [0, 1, 2, 0, 1, 2]) {
    const control = runs.map(({ surprises }) => surprises[kind]);
    const centre = mean(control);
    const variance = mean(control.map((value) => (value - centre) ** 2));
    const slope =
      variance > 0 ? mean(costs.map((cost, n) => cost * (control[n] - centre))) / variance : 0;
    costs = costs.map((cost, n) => cost - slope * control[n]);
  }
  const cost = mean(costs);
  return { cost, standardError: Math.sqrt(mean(costs.map((one) => (one - cost) ** 2)) / paths) };
}
