export { roundStep, roundTicks, roundUp } from "#fleetmix/report";
