/** The earlier forms, until the page and the routes run everything through the registry. */
import { outcomeAnalysis } from "./outcome.ts";
import { ANALYSES } from "./registry.ts";

export const compareWork = ANALYSES.compare.work;
export const simulateWork = ANALYSES.simulate.work;
export const sweepWork = ANALYSES.sweep.work;
export const breakEvensWork = ANALYSES["break-evens"].work;
export const tornadoWork = ANALYSES.tornado.work;
export const wrongOutlookWork = ANALYSES["wrong-outlook"].work;
export const outcomeWork = outcomeAnalysis.work;
