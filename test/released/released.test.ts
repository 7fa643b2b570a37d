/** What each released version promised. A failure here breaks someone's program, link or file. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createPolicy } from "#fleetmix/policy";
import * as library from "../../shared/src/index.ts";
import { situationOf } from "../../shared/src/model/month.ts";
import { fleetVector } from "../../shared/src/model/world.ts";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";
import { readLink } from "../../site/src/calculator/link.ts";
import { type RunningWorker, startWorker } from "../support/worker.ts";
import { observeCommand, observeRoute, outline, publicNames } from "./observe.ts";

const FIXTURES = join(import.meta.dirname, "fixtures");
let worker: RunningWorker;

beforeAll(async () => {
  worker = await startWorker();
});
afterAll(() => worker?.close());

/** Two versions that are each within `accuracy` of the truth are within twice that of each other. */
function expectWithin(actual, recorded, accuracy, name = "") {
  expect(Math.abs(actual - recorded), name).toBeLessThanOrEqual(2 * accuracy * Math.abs(recorded));
}

const missing = (recorded, actual) => recorded.filter((one) => !actual.includes(one));

function expectAsRecorded(now, { status, fields, figures }) {
  expect(now.status).toBe(status);
  expect(missing(fields, now.fields)).toEqual([]);
  for (const [path, value] of Object.entries(figures)) {
    const accuracy = /expectedCost/.test(path)
      ? 0.0015
      : /fuelPerYear|realised/.test(path)
        ? 0.005
        : 1e-4;
    expectWithin(now.figures[path], value, accuracy, path);
  }
}

describe.each(readdirSync(FIXTURES))("version %s", (version) => {
  const folder = join(FIXTURES, version);
  const bytes = (name) => new Uint8Array(readFileSync(join(folder, name)));
  const recorded = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));

  test("every export and flag is still there", () => {
    expect(missing(recorded("names.json"), publicNames())).toEqual([]);
  });

  test.each(recorded("presets.json"))("the preset $id keeps its numbers", ({ id, ...request }) => {
    expect(library.resolveRequest({ scenario: { preset: id } })).toEqual(request);
  });

  test.each(recorded("links.json"))("link %# opens whole", ({ link, request }) => {
    expect(requestFromQuery(new URLSearchParams(link))).toEqual(request);
    expect(readLink(`?${link}`)).toMatchObject({ request, faults: [] });
  });

  const saved = readdirSync(folder).filter((name) => name.startsWith("saved-"));
  test.each(saved)("%s opens whole", (name) => {
    const { scenario, state } = recorded(name);
    expect(library.loadRequest(bytes(name))).toEqual({ scenario, state });
  });

  test.each(recorded("requests.json"))("$name is answered alike", (call) => {
    const table = library.solve(call.request);
    const answer = library.answer(table, call.request);
    expect(missing(call.fields, outline(answer).fields)).toEqual([]);
    expectWithin(answer.expectedCost, call.expectedCost, call.accuracy.cost);

    // The optimum is flat, so the old choice need not be today's, only as good.
    const { world, costOfChoice } = createPolicy(table);
    const costOf = ({ target, wornTarget }) =>
      costOfChoice(
        situationOf(world, answer.state),
        fleetVector(world, { fleet: target, wornFleet: wornTarget }),
      );
    expectWithin(costOf(call), costOf(answer), call.accuracy.choice);
  });

  test.each(recorded("commands.json"))("fleetmix $call", async (record) => {
    expectAsRecorded(await observeCommand(record.call, folder), record);
  });

  test.each(recorded("routes.json"))("route %#, $call", async (record) => {
    expectAsRecorded(await observeRoute(record, worker.url), record);
  });

  test("its stored table answers rightly, or is refused and solved again", () => {
    const { request, expectedCost } = recorded("table.json");
    const answer = () => {
      try {
        return library.answer(library.decodeTable(bytes("table.bin")), request);
      } catch (error) {
        if (error.code !== "bad-table") throw error;
        return library.policy(request);
      }
    };
    expectWithin(answer().expectedCost, expectedCost, 0.001);
  });
});
