export type { Point } from "./edges.ts";
export { roundStep, roundTicks, roundUp } from "./scale.ts";
export { mapTable } from "./table.ts";
export { type MapOptions, type MapView, mapView } from "./view.ts";
export { contains, crossingsAt, isInside, type Zone, zonesOf } from "./zones.ts";
