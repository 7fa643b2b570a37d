/**
 * Records what this version promises, in `fixtures/<version>`. Run it once for each release, after
 * `npm run build`: `npx node --env-file=tools.env test/released/record.ts`. Never edit an older one.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { planRequest, readInventory, vehiclesOfGroups } from "#fleetmix/inventory";
import { savePlan } from "#fleetmix/plan";
import * as library from "../../shared/src/index.ts";
import { plan } from "../../shared/src/plan.ts";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";
import { pack } from "../../site/src/planner/state/packed.ts";
import { priceCsv } from "../cli/support.ts";
import { startWorker } from "../support/worker.ts";
import {
  COMMANDS,
  FLEET_LIST,
  LINKS,
  PLAN,
  PLANNER_WORK,
  REQUESTS,
  ROUTES,
  TABLE_REQUEST,
} from "./calls.ts";
import { observeCommand, observeRoute, outline, publicNames } from "./observe.ts";

const { version } = JSON.parse(
  readFileSync(join(import.meta.dirname, "../../package.json"), "utf8"),
);
const folder = join(import.meta.dirname, "fixtures", version);
// This throws where the version is already recorded.
mkdirSync(folder);
const write = (name, content) => writeFileSync(join(folder, name), content);
const writeList = (name, items) =>
  write(name, `[\n${items.map((item) => JSON.stringify(item)).join(",\n")}\n]\n`);
const linked = (link) => requestFromQuery(new URLSearchParams(link));

write("prices.csv", priceCsv());
write(
  "depots.csv",
  "depot,technologies,month,fleet.diesel\nNorth,diesel,3,40\nSouth,diesel,13,0\n",
);
write("saved-base.json", library.saveRequest({}));
write("saved-worn.json", library.saveRequest(linked(LINKS[5])));
const metric = { fuelUnit: "litre", distanceUnit: "km", currency: "€" };
write("saved-metric.json", library.saveRequest(library.convertUnits(linked(LINKS[3]), metric)));
write("saved-dated.json", library.saveRequest(linked(LINKS[6])));

const { list, groups } = PLANNER_WORK;
const listed = await readInventory(FLEET_LIST, { ...list.fleet.options, start: "2027-01" });
const typed = vehiclesOfGroups(groups.fleet.groups, groups.settings);
const withData = { ...list, fleet: { ...list.fleet, data: await pack(FLEET_LIST) } };
const savedPlans = {
  "plan-request.json": savePlan(PLAN),
  "plan-list.json": savePlan(planRequest(listed.vehicles, list.settings), withData),
  "plan-groups.json": savePlan(planRequest(typed, groups.settings), groups),
};
write("fleet.csv", FLEET_LIST);
const plans = [];
for (const [file, text] of Object.entries(savedPlans)) {
  write(file, text);
  const { request, page } = JSON.parse(text);
  const { cost, gap } = await plan(request);
  plans.push({ file, cost, gap, link: page && (await pack(JSON.stringify(page))) });
}
writeList("plans.json", plans);

const table = library.solve(TABLE_REQUEST);
const { expectedCost } = library.answer(table, TABLE_REQUEST);
write("table.bin", table.bytes);
write("table.json", `${JSON.stringify({ request: TABLE_REQUEST, expectedCost })}\n`);

writeList("names.json", publicNames());
writeList(
  "presets.json",
  library.presets().map(({ id, scenario, state }) => ({ id, scenario, state })),
);
writeList(
  "links.json",
  LINKS.map((link) => ({ link, request: linked(link) })),
);
writeList(
  "requests.json",
  REQUESTS.map((call) => {
    const answer = library.policy(call.request);
    const { expectedCost, target, wornTarget } = answer;
    return { ...call, expectedCost, target, wornTarget, fields: outline(answer).fields };
  }),
);

const [commands, routes, worker] = [[], [], await startWorker()];
for (const call of COMMANDS) commands.push({ call, ...(await observeCommand(call, folder)) });
for (const route of ROUTES) routes.push({ ...route, ...(await observeRoute(route, worker.url)) });
await worker.close();
writeList("commands.json", commands);
writeList("routes.json", routes);
