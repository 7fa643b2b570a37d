/**
 * The real Worker over the real local bindings, each behind a switch that breaks it. Locally the
 * front Worker and the Durable Objects share an isolate, and so this module's state.
 */
import app, {
  PlanReader as RealReader,
  Solver as RealSolver,
} from "../../../functions/src/index.ts";
import { LIMITS } from "../../../functions/src/limits.ts";
import { memory } from "../../../functions/src/store/stores.ts";

const USUAL_WORK = LIMITS.work;

let faults = new Set();
let calls = [];

const fail = (message, flags = {}) => Promise.reject(Object.assign(new Error(message), flags));
const never = () => new Promise((resolve) => setTimeout(resolve, 60_000));

function faulty(env) {
  const CACHE = {
    getWithMetadata(key, type) {
      calls.push(`get ${key}`);
      if (faults.has("kv-read")) return fail(`KV GET failed for ${key}: 500`);
      if (faults.has("kv-lags")) return { value: null, metadata: null };
      if (faults.has("kv-breaks-off")) {
        return { value: new ReadableStream({ pull: (stream) => stream.error(new Error("lost")) }) };
      }
      return env.CACHE.getWithMetadata(key, type);
    },
    put(key, value, options) {
      calls.push(`put ${key}`);
      if (faults.has("kv-write")) return fail("KV PUT failed: 429 Too Many Requests");
      if (faults.has("kv-quota")) return fail("KV put() limit exceeded for the day.");
      return faults.has("kv-hangs") ? never() : env.CACHE.put(key, value, options);
    },
  };
  const ASSETS = {
    fetch(url) {
      if (faults.has("assets-throw")) return fail("internal error");
      if (faults.has("assets-missing")) return env.ASSETS.fetch(new URL("/no-such-file", url));
      return env.ASSETS.fetch(faults.has("assets-give-page") ? new URL("/api/", url) : url);
    },
  };
  const SOLVERS = {
    getByName(name) {
      calls.push(`object ${name}`);
      const broken = (flags) => new Proxy({}, { get: () => () => fail("Object reset.", flags) });
      if (faults.delete("object-once")) return broken({ retryable: true });
      if (faults.has("object-overloaded")) return broken({ retryable: true, overloaded: true });
      return faults.has("object") ? broken({ retryable: true }) : env.SOLVERS.getByName(name);
    },
  };
  const COLD_WORK = {
    limit(options) {
      calls.push("token");
      return faults.has("limiter") ? fail("internal error") : env.COLD_WORK.limit(options);
    },
  };
  const broken = { newUniqueId() {}, get: () => ({ fetch: () => fail("Object reset.") }) };
  const PLAN_READERS = faults.has("reader") ? broken : env.PLAN_READERS;
  return { CACHE, ASSETS, SOLVERS, PLAN_READERS, COLD_WORK };
}

export class PlanReader extends RealReader {
  constructor(ctx, env) {
    super(ctx, faulty(env));
  }
}

export class Solver extends RealSolver {
  constructor(ctx, env) {
    super(ctx, faulty(env));
    const transaction = ctx.storage.transactionSync.bind(ctx.storage);
    ctx.storage.transactionSync = (writes) => {
      if (faults.has("object-full")) throw new Error("database or disk is full: SQLITE_FULL");
      return transaction(writes);
    };
  }

  expire() {
    return this.alarm();
  }

  /** The values that it holds, and the minutes until its alarm. */
  async stored() {
    const { storage } = this.ctx;
    const alarm = await storage.getAlarm();
    const minutes = alarm && Math.round((alarm - Date.now()) / 60_000);
    return { values: [...storage.kv.list()].length, minutes };
  }
}

const controls = {
  /** Also empties the memory, as a request that reaches another machine would find it. */
  set(_, list) {
    faults = new Set(list);
    calls = [];
    memory.clear();
    LIMITS.work = USUAL_WORK;
  },
  calls: () => calls,
  limitWork(_, [units]) {
    LIMITS.work = units;
  },
  expire: (env, [key]) => env.SOLVERS.getByName(key).expire(),
  stored: (env, [key]) => env.SOLVERS.getByName(key).stored(),
  async spendTokens(env, [key]) {
    let spent = 0;
    while ((await env.COLD_WORK.limit({ key })).success) spent++;
    return spent;
  },
};

export default {
  async fetch(request, env, ctx) {
    const [, control] = new URL(request.url).pathname.split("/control/");
    if (!control) return app.fetch(request, faulty(env), ctx);
    return Response.json((await controls[control](env, await request.json())) ?? null);
  },
};
