/** An answer by kind of vehicle: what is owned, what to trade, and the fleet after that order. */
import type { Answer } from "#fleetmix/policy";
import { type ById, countOf, nameOf, type Scenario, type State } from "#fleetmix/scenario";
import { formatNumber, type Row, type TableData, vehicleCount } from "../format/index.ts";

/** A technology's sound vehicles, or its worn ones. */
export interface AnswerLine {
  id: string;
  worn: boolean;
  label: string;
  now: number;
  order: number;
  after: number;
  /** Of `after`, those that work this month. */
  run: number;
  /** "Buy 3", "No change", "Not on sale". */
  move: string;
  /** The counts that cost almost the same: "45 to 49". */
  range: string;
}

/** The sound vehicles once the order is carried out. */
export function fleetAfter({ state }: { state: State }, { order }: { order: ById }): ById {
  const counts = Object.entries(state.fleet);
  return Object.fromEntries(
    counts.map(([id, count]) => [id, Math.max(0, count + countOf(order, id))]),
  );
}

const nearEqualOf = (
  { nearEqual }: Answer,
  id: string,
  worn: boolean,
): Answer["nearEqual"][string] | undefined =>
  !worn && Object.hasOwn(nearEqual, id) ? nearEqual[id] : undefined;

/** The part of a range that whole vehicles reach from the advice, which it always holds. */
function rangeText({ min, max }: { min: number; max: number }, advised: number): string {
  const whole = (room: number): number => Math.max(0, Math.floor(room + 1e-6));
  const ends = [advised - whole(advised - min), advised + whole(max - advised)];
  return [...new Set(ends.map((end) => formatNumber(end, 1)))].join(" to ");
}

export function answerLines(scenario: Scenario, answer: Answer): AnswerLine[] {
  const { state } = answer;
  return scenario.technologies.flatMap(({ id, worn: wears, arrivalChancePerMonth }) =>
    (wears ? [false, true] : [false]).map((worn) => {
      const now = countOf(worn ? state.wornFleet : state.fleet, id);
      const order = countOf(worn ? answer.wornOrder : answer.order, id);
      const after = countOf(answer.afterOrder[worn ? "wornFleet" : "fleet"], id);
      const awaited = arrivalChancePerMonth !== undefined && !state.arrived;
      const near = nearEqualOf(answer, id, worn);
      const trade = `${order > 0 ? "Buy" : "Sell"} ${formatNumber(Math.abs(order), 1)}`;
      return {
        id,
        worn,
        label: nameOf(scenario, id) + (worn ? ", worn" : ""),
        now,
        order,
        after,
        run: countOf(answer.afterOrder[worn ? "wornRun" : "run"], id),
        move: awaited ? "Not on sale" : order === 0 ? "No change" : trade,
        range: near && !awaited ? rangeText(near, after) : "–",
      };
    }),
  );
}

/** A tenth of a vehicle matters in a small fleet, and is noise in a large one. */
const legible = (count: number): number => (count < 200 ? count : Math.round(count));

/** One row for each of `answerLines`. */
export function answerTable(scenario: Scenario, answer: Answer): TableData {
  const labels = ["Vehicle", "Now", "Move", "After", "In use", "Good range"];
  return {
    columns: labels.map((label) => ({ label, unit: "vehicles", figures: true })),
    rows: answerLines(scenario, answer).map((line) => [
      line.label,
      line.now,
      line.move,
      line.after,
      legible(line.run),
      line.range,
    ]),
  };
}

export function rangeNote({ technologies }: Scenario): string {
  const others = technologies.length > 1 ? ", if the other types make up the difference" : "";
  return `A count in the good range costs at most 0.01% more${others}.`;
}

/** "This month needs 88 vehicles, 3 of them rented." The counts are as exact as the table's. */
export function neededSentence(answer: Answer): string {
  const demand = legible(answer.dispatch.demand);
  const [all, rented] = [demand, answer.afterOrder.rented].map((count) =>
    formatNumber(legible(count), 1),
  );
  if (all === "0") return "This month needs no vehicles.";
  const share = rented === all ? "all" : rented === "0" ? "none" : `${rented} of them`;
  return `This month needs ${vehicleCount(demand, "vehicle")}, ${share} rented.`;
}

/** For programs. `target` and `run` are divisible; the last two columns are after the order. */
export function answerCsvRows(scenario: Scenario, answer: Answer): Row[] {
  const { target, wornTarget, dispatch } = answer;
  return [
    "id name worn fleet order target nearEqual.min nearEqual.max run afterOrder.fleet afterOrder.run".split(
      " ",
    ),
    ...answerLines(scenario, answer).map(({ id, worn, now, order, after, run }) => [
      id,
      scenario.technologies.find((one) => one.id === id)?.name,
      worn,
      now,
      order,
      countOf(worn ? wornTarget : target, id),
      nearEqualOf(answer, id, worn)?.min,
      nearEqualOf(answer, id, worn)?.max,
      countOf(worn ? dispatch.wornRun : dispatch.run, id),
      after,
      run,
    ]),
  ];
}
