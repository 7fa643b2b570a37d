import { requestFromQuery, scenarioHash } from "#fleetmix/scenario";

export { app as default } from "./app.ts";
export { PlanReader } from "./routes/plan.ts";
export { Solver } from "./store/solver.ts";

// The schemas finish building on first use. Start-up has a second for that; a request has 10 ms.
scenarioHash(requestFromQuery([["fleet.diesel", "1"]]));
