/** The Coca-Cola fleet facing a grant that ends, one that is promised, and a falling price. All are our own. */
import { sum } from "d3-array";
import type { PathMonth } from "#fleetmix/analysis";
import { monthText } from "#fleetmix/report";
import { monthIndex, type ResolvedRequest, yearMonth } from "#fleetmix/scenario";
import { scheduleEvents, timeAxis } from "../../charts/time.ts";
import { changed, HYBRID, linkTo, pick } from "../case.ts";
import type { Exhibit } from "../Explorer.tsx";
import {
  about,
  cursorAt,
  DOLLARS,
  ordersChart,
  pathTable,
  RECONSTRUCTED,
  WHOLE,
} from "../frames.ts";
import { solver } from "../solver/index.ts";
import { money, number, trucks } from "../words.ts";

export const YEAR = 2027;
export const FLEET = { hev: 46, diesel: 41 };
/** The first month without the grant or, where it is promised, with it. */
export const TURN = "2029-01";
export const LAST_MONTH = yearMonth(monthIndex(TURN) - 1);
const GRANT = "technologies.hev.grant";
const MIDDLE = { future: "middle" } as const;

const owner = changed({ year: YEAR, "fleet.hev": FLEET.hev, "fleet.diesel": FLEET.diesel });

function followed(request: ResolvedRequest) {
  const months = solver.run("simulate", request, { ...MIDDLE, paths: 10 }).sample;
  const turn = months.findIndex(({ date }) => date === TURN);
  const bought = (some: PathMonth[]): number => sum(some, (month) => month.bought.hev);
  return {
    request,
    months,
    lastMonth: months[turn - 1],
    boughtEarlier: bought(months.slice(0, turn - 1)),
    boughtInAll: bought(months),
    /** The first purchase from the turn on. */
    next: months.slice(turn).find((month) => month.bought.hev >= 0.5) ?? months[months.length - 1],
    finalHybrids: months[months.length - 1].fleet.hev,
  };
}

export const noGrant = followed(owner);
export const ending = [5000, 10_000, 15_000, 20_000, 25_000].map((grant) => ({
  grant,
  ...followed(changed({ [GRANT]: grant, changes: `${GRANT}:0@${TURN}` }, owner)),
}));
export const example = pick(ending, "grant", 20_000);
export const lasting = followed(changed({ [GRANT]: example.grant }, owner));
export const promised = followed(changed({ changes: `${GRANT}:${example.grant}@${TURN}` }, owner));
export const promisedLink = linkTo(promised.request, "years-ahead", MIDDLE);

const effectSweep = { from: 0, to: example.grant, points: 2, ends: TURN };
export const { effect } = pick(
  solver.run("sweep", owner, { input: GRANT, ...effectSweep }).points,
  "value",
  example.grant,
);
export const effectLink = linkTo(owner, "vary", { vary: GRANT, ...effectSweep });

const hybridsOf = (months: PathMonth[]): number[] => months.map(({ fleet }) => fleet.hev);

export const endingExhibit: Exhibit = {
  title: "A deadline pulls years of purchases into one month",
  subtitle: `Hybrids owned, from ${trucks(FLEET)} in July ${YEAR}, if fuel follows its middle path.`,
  note: `${RECONSTRUCTED} The grant is our assumption.`,
  control: { label: "Grant on each hybrid", kind: "slider" },
  start: ending.indexOf(example),
  frames: ending.map(({ grant, request, months, lastMonth, next }) => ({
    ...about(request, "years-ahead", MIDDLE),
    label: money(grant),
    reading: `The fleet buys ${number(lastMonth.bought.hev)} hybrids in ${monthText(LAST_MONTH)}, and then none until ${monthText(next.date ?? "")}.`,
    table: pathTable(months),
    chart: {
      x: timeAxis(request.state, [...months.keys()]),
      y: { label: "Hybrids owned", format: WHOLE, max: 80 },
      series: [
        { label: "No grant", tone: "grey", dashed: true, values: hybridsOf(noGrant.months) },
        { label: "With the grant", tone: "blue", values: hybridsOf(months) },
      ],
      events: scheduleEvents(request, months.length),
    },
  })),
};

export const FALL_YEARS = 10;

export const falling = [0, 500, 1000, 1500, 2000, 3000].map((fall) => {
  const finalPrice = HYBRID.purchasePrice - FALL_YEARS * fall;
  const changes = `technologies.hev.purchasePrice:${finalPrice}@${YEAR}-07..${YEAR + FALL_YEARS}-07`;
  const request = changed({ year: YEAR, ...(fall > 0 && { changes }) });
  return { fall, finalPrice, request, ...solver.answerTo(request) };
});
export const [steady] = falling;
export const brisk = pick(falling, "fall", 2000);
export const cheapToday = solver.answerTo(
  changed({ "technologies.hev.purchasePrice": brisk.finalPrice }),
);

/** What is lost by placing today's order as if the price would stay, and choosing well from then on. */
const [blind, seeing] = solver.costsOfMoves(brisk.request, [
  [{}, steady.order],
  [{}, brisk.order],
]);
export const costOfIgnoring = blind - seeing;

const FALL = "Fall in the hybrid’s price each year";
const fallChart = ordersChart(
  { label: FALL, format: DOLLARS, values: falling.map(({ fall }) => fall) },
  falling,
);

export const fallingExhibit: Exhibit = {
  title: "The faster hybrids get cheaper, the fewer you buy today",
  subtitle: `The best first purchase, in July with no trucks. The price starts at ${money(HYBRID.purchasePrice)} and falls for ${FALL_YEARS} years.`,
  note: `${RECONSTRUCTED} The fall is our assumption.`,
  control: { label: FALL, kind: "slider" },
  start: falling.indexOf(brisk),
  frames: falling.map(({ fall, request, order, expectedCost }) => ({
    ...about(request),
    label: fall > 0 ? money(fall) : "None",
    reading: `Buy ${trucks(order)}. The fleet costs ${money(expectedCost)}.`,
    chart: cursorAt(fallChart, fall),
  })),
};
