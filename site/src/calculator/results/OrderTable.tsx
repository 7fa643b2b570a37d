import type { JSX } from "preact";
import { formatNumber } from "#fleetmix/report";
import { countOf } from "#fleetmix/scenario";
import { technologyTone } from "../../charts/palette.ts";
import type { View } from "../solving/view.ts";

function moveText(order: number): string {
  return order === 0
    ? "No change"
    : `${order > 0 ? "Buy" : "Sell"} ${formatNumber(Math.abs(order))}`;
}

/** The part of a range that whole vehicles reach from the advice, which it always holds. */
function rangeText({ min, max }: { min: number; max: number }, advised: number): string {
  const whole = (room: number): number => Math.max(0, Math.floor(room + 1e-6));
  const ends = [advised - whole(advised - min), advised + whole(max - advised)];
  return [...new Set(ends.map((end) => formatNumber(end, 1)))].join(" to ");
}

/** The answer's dispatch is at the divisible target, but the table shows whole vehicles. */
function rentedAfterOrder({ state, target, order, dispatch }: View["answer"]): number {
  const rounding = Object.entries(target).reduce(
    (sum, [id, count]) => sum + count - countOf(state.fleet, id) - countOf(order, id),
    0,
  );
  return dispatch.rented > 0 ? dispatch.rented + rounding : 0;
}

export function OrderTable({ view }: { view: View }): JSX.Element {
  const {
    request: { scenario, state },
    answer,
  } = view;
  const { demand } = answer.dispatch;
  const rented = rentedAfterOrder(answer);
  const rows = scenario.technologies.flatMap(({ id, name, worn, arrivalChancePerMonth }) => {
    const tone = technologyTone(scenario.technologies, id);
    const awaited = arrivalChancePerMonth !== undefined && !state.arrived;
    const near = !awaited && Object.hasOwn(answer.nearEqual, id) ? answer.nearEqual[id] : undefined;
    const sound = {
      key: id,
      name,
      tone,
      awaited,
      near,
      now: countOf(state.fleet, id),
      order: countOf(answer.order, id),
    };
    if (!worn) return [sound];
    const counts = { now: countOf(state.wornFleet, id), order: countOf(answer.wornOrder, id) };
    return [
      sound,
      { ...sound, ...counts, key: `${id} worn`, name: `${name}, worn`, near: undefined },
    ];
  });
  return (
    <div class="order">
      <table class="table">
        <thead>
          <tr>
            <th scope="col" class="text">
              Vehicle
            </th>
            <th scope="col">Now</th>
            <th scope="col">Move</th>
            <th scope="col">After</th>
            <th scope="col">Good range*</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, name, tone, awaited, near, now, order }) => (
            <tr key={key} class={`tone-${tone}`}>
              <th scope="row" class="text">
                <span class="swatch" />
                {name}
              </th>
              <td>{formatNumber(now, 1)}</td>
              <td class={order === 0 ? "muted" : "toned move"}>
                {awaited ? "Not on sale" : moveText(order)}
              </td>
              <td>{formatNumber(Math.max(0, now + order), 1)}</td>
              <td>{near ? rangeText(near, Math.max(0, now + order)) : "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="answer-note">
        * Costs at most 0.01% more
        {scenario.technologies.length > 1 && ", if the other types make up the difference"}.
        <br />
        This month needs {formatNumber(demand)} {Math.round(demand) === 1 ? "vehicle" : "vehicles"}
        {rented >= 0.5 &&
          `, ${demand - rented < 0.5 ? "all" : `about ${formatNumber(rented)}`} of them rented`}
        .
      </p>
    </div>
  );
}
