import { expect, test } from "vitest";
import { situationOf } from "#fleetmix/model";
import { solve } from "#fleetmix/policy";
import { resolveRequest } from "#fleetmix/scenario";
import { readersOf } from "../../shared/src/policy/policy.ts";
import { random, states } from "../support/spread.ts";

test("among three technologies, no descent from elsewhere ends clearly below the answer's", () => {
  const { scenario } = resolveRequest({ scenario: { preset: "step-vans" } });
  const { world, onSale } = readersOf(solve(resolveRequest({ scenario })));
  const { stage, search } = onSale;
  const draw = random(3);
  const gains = states(scenario, 120).map((state) => {
    const situation = situationOf(world, resolveRequest({ scenario, state }).state);
    const found = stage.cost(onSale.choose(situation, true));
    const others = Array.from({ length: 8 }, () =>
      search.descendThoroughly(stage.fleet.map(() => draw() * stage.scale)),
    );
    return 1 - Math.min(...others) / found;
  });
  expect(Math.max(...gains)).toBeLessThan(2e-4);
});
