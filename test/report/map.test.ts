import { expect, test } from "vitest";
import { answer, solve } from "#fleetmix/policy";
import { contains, mapView, zonesOf } from "#fleetmix/report";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";

test.each([
  "",
  "month=1",
  "month=6&price=8",
  "price=2&fuelPrice.longRun=3",
  "preset=parcel-vans&month=12",
  "year=2027&month=12&technologies.hev.grant=20000&changes=technologies.hev.grant:0@2028-01",
])("the zones drawn for %j tile the map, and name the solver's moves", (query) => {
  const request = requestFromQuery(new URLSearchParams(query));
  const table = solve(request);
  const map = mapView(table, request, answer(table, request));
  const { ids, upTo } = map;
  const zones = zonesOf(map);
  const wrong = [];
  for (let x = 1.1; x < upTo; x += upTo / 17.3) {
    for (let y = 1.1; y < upTo; y += upTo / 12.7) {
      const [zone, ...others] = zones.filter(({ outline }) => contains(outline, { x, y }));
      expect(others).toEqual([]);
      const state = { ...request.state, fleet: { [ids[0]]: x, [ids[1]]: y } };
      const { nearEqual } = answer(table, { ...request, state });
      // The optimum is flat, so a move is right if it is among the near-equal choices.
      const isRight = (move, count, { min, max }) =>
        (move === "sell" || max > count - 1) && (move === "buy" || min < count + 1);
      if (!isRight(zone.x, x, nearEqual[ids[0]]) || !isRight(zone.y, y, nearEqual[ids[1]])) {
        wrong.push({ x, y, nearEqual, drawn: [zone.x, zone.y] });
      }
    }
  }
  expect(wrong).toEqual([]);
});
