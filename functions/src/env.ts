import type { SolverCalls } from "./store/types.ts";

/** The bindings of `wrangler.toml`. */
export interface Env {
  ASSETS: Fetcher;
  CACHE: KVNamespace;
  SOLVERS: DurableObjectNamespace<SolverCalls>;
  PLAN_READERS: DurableObjectNamespace;
  COLD_WORK: RateLimit;
}
