/** Asks what the file cannot settle. Nothing is chosen beforehand. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReadOptions } from "#fleetmix/files";
import { Button } from "../kit/Button.tsx";
import { Field } from "../kit/Field.tsx";
import type { Refusal } from "./worker.ts";

export const DATE_ORDERS = [
  { value: "dmy", label: "Day first: 03/04 is 3 April" },
  { value: "mdy", label: "Month first: 03/04 is March 4" },
  { value: "ymd", label: "Year first: 21/03/04 is in 2021" },
] as const;

export const DECIMAL_MARKS = [
  { value: ".", label: "A point: 1,234.5" },
  { value: ",", label: "A comma: 1.234,5" },
] as const;

const TITLES: Record<string, string> = {
  series: "Which series do you want?",
  dateOrder: "Does the day or the month come first?",
  decimalMark: "Which is the decimal mark?",
  fiscalYearStart: "In which month does the fiscal year start?",
};
const MOST_SHOWN = 30;
const SEARCH_FROM = 10;

interface Props {
  refusal: Refusal;
  onAnswer(answer: ReadOptions): void;
}

export function Question({
  refusal: { path, message, choices = [] },
  onAnswer,
}: Props): JSX.Element {
  const [search, setSearch] = useState("");
  const isSeries = path === "series";
  const words = search.toLowerCase().split(/\s+/);
  const matches = choices.filter((choice) =>
    words.every((word) => choice.toLowerCase().includes(word)),
  );
  const labelOf = (choice: string): string =>
    (isSeries
      ? undefined
      : [...DATE_ORDERS, ...DECIMAL_MARKS].find(({ value }) => value === choice)?.label) ?? choice;
  return (
    <section class="stack">
      <h4>{TITLES[path] ?? "Which is meant?"}</h4>
      <p class="muted">
        {isSeries
          ? `The file holds ${choices.length.toLocaleString("en-US")}, and more than one could be meant. The likeliest come first.`
          : message}
      </p>
      {isSeries && choices.length >= SEARCH_FROM && (
        <Field
          label="Search the names"
          control={(attributes) => (
            <input
              {...attributes}
              class="input"
              type="search"
              value={search}
              onInput={({ currentTarget }) => setSearch(currentTarget.value)}
            />
          )}
        />
      )}
      <ul class={path === "fiscalYearStart" ? "import-choices short" : "import-choices"}>
        {matches.slice(0, MOST_SHOWN).map((choice) => (
          <li key={choice}>
            <Button onClick={() => onAnswer({ [path]: choice })}>{labelOf(choice)}</Button>
          </li>
        ))}
      </ul>
      <p class="muted" role="status">
        {matches.length === 0 && "No name holds those words."}
        {matches.length > MOST_SHOWN &&
          `${(matches.length - MOST_SHOWN).toLocaleString("en-US")} more: search to narrow them down.`}
      </p>
    </section>
  );
}
