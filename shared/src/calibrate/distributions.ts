/// <reference path="./jstat.d.ts" />
import jStat from "jstat";

/** The multiple of a standard error that spans a 95% interval. */
export function studentT(freedom: number): number {
  return jStat.studentt.inv(0.975, freedom);
}

/** The 95% range of a sample's variance over the true one. */
export function varianceRatios(freedom: number): number[] {
  return [0.025, 0.975].map((p) => jStat.chisquare.inv(p, freedom) / freedom);
}

/** How often chance alone gives an F statistic this large. */
export function chanceOfF(f: number, between: number, within: number): number {
  return 1 - jStat.centralF.cdf(f, between, within);
}
