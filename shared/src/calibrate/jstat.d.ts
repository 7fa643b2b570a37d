/** jstat ships no types. These are the parts that the fits use. */
declare module "jstat" {
  const jStat: {
    studentt: { inv(p: number, freedom: number): number };
    chisquare: { inv(p: number, freedom: number): number };
    centralF: { cdf(f: number, between: number, within: number): number };
  };
  export default jStat;
}
