export { type MapOptions, type MapView, mapView } from "#fleetmix/report";
