export { fleetAfter } from "#fleetmix/report";
