/**
 * A technology that is neither held nor ever bought plays no part. Leaving it out of an `only-…`
 * strategy's solve saves a dimension, which makes that solve far quicker and more accurate.
 */
import type { Situation, World } from "#fleetmix/model";
import type { Policy } from "#fleetmix/policy";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { countOf, netPrice } from "#fleetmix/scenario";

export type Following = Pick<Policy, "decide" | "cost" | "converged">;

/** The request with only the technology `bought` and those held today. */
export function narrowed(request: ResolvedRequest, bought: string): ResolvedRequest {
  const { scenario } = request;
  const { fleet, wornFleet, arrived, ...rest } = request.state;
  const kept = scenario.technologies.filter(
    ({ id }) => id === bought || countOf(fleet, id) + countOf(wornFleet, id) > 0,
  );
  if (kept.length === scenario.technologies.length) return request;
  const counts = (all: ById | undefined, among = kept): ById =>
    Object.fromEntries(among.map(({ id }) => [id, countOf(all, id)]));
  const wearing = kept.filter(({ worn }) => worn);
  // The credit goes into the prices, since it is measured from a technology that may be left out.
  const technologies = kept.map((one) => ({ ...one, purchasePrice: netPrice(scenario, one) }));
  return {
    scenario: { ...scenario, technologies, purchaseCredit: 0 },
    state: {
      ...rest,
      fleet: counts(fleet),
      ...(wearing.length > 0 && { wornFleet: counts(wornFleet, wearing) }),
      ...(kept.some((one) => one.arrivalChancePerMonth !== undefined) && { arrived }),
    },
  };
}

/** A policy for the holdings of `narrow`, made to take and give vectors of `whole`'s. */
export function widened(policy: Following, narrow: World, whole: World): Following {
  const places = narrow.holdings.map(({ id, worn }) =>
    whole.holdings.findIndex((one) => one.id === id && one.worn === worn),
  );
  const fleet = new Float64Array(places.length);
  const [target, run] = [0, 1].map(() => new Float64Array(whole.holdings.length));
  const inward = (situation: Situation): Situation => {
    for (let i = 0; i < places.length; i++) fleet[i] = situation.fleet[places[i]];
    return { ...situation, fleet };
  };
  return {
    decide(situation) {
      const decision = policy.decide(inward(situation));
      for (let i = 0; i < places.length; i++) {
        target[places[i]] = decision.target[i];
        run[places[i]] = decision.run[i];
      }
      return { target, run };
    },
    cost: (situation) => policy.cost(inward(situation)),
    converged: policy.converged,
  };
}
