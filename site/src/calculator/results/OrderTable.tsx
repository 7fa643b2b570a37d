import type { JSX } from "preact";
import { answerLines, answerTable, neededSentence, rangeNote, textRows } from "#fleetmix/report";
import { technologyTone } from "../../charts/palette.ts";
import type { View } from "../solving/view.ts";

export function OrderTable({ view: { request, answer } }: { view: View }): JSX.Element {
  const { scenario } = request;
  const [labels, ...rows] = textRows(scenario, answerTable(scenario, answer));
  return (
    <div class="order">
      <table class="table">
        <thead>
          <tr>
            {labels.map((label, i) => (
              <th key={label} scope="col" class={i === 0 ? "text" : undefined}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {answerLines(scenario, answer).map(({ id, label, move, order }, r) => (
            <tr key={label} class={`tone-${technologyTone(scenario.technologies, id)}`}>
              <th scope="row" class="text">
                <span class="swatch" />
                {label}
              </th>
              {rows[r].slice(1).map((cell, i) => (
                <td key={i} class={cell !== move ? undefined : order ? "toned move" : "muted"}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="answer-note">
        {neededSentence(answer)} {rangeNote(scenario)}
      </p>
    </div>
  );
}
