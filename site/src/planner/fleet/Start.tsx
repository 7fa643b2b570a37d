/** The first screen: three ways in. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Source } from "../../import/Source.tsx";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { Country } from "../inputs/Units.tsx";
import { openExample, openSource } from "../state/open.ts";
import type { Store } from "../state/store.ts";
import { FIRST_GROUP } from "./TypedGroups.tsx";

const EXAMPLE =
  "Unit\tYear\tDescription\n101\t2016\tFord F-150 pickup\n102\t2019\tTransit cargo van";

const PROMISES = [
  [
    "What to order, and by when",
    "Each vehicle gets its year and its successor: like for like, hybrid or electric, whichever costs least for the way that it is used.",
  ],
  [
    "Within your limits",
    "Give a budget, a zero-emission mandate or a CO₂ target. If they cannot all be met, it says what budget would meet them.",
  ],
  [
    "Ready for the meeting",
    "Charts, a printed report and an Excel workbook, with every assumption shown and yours to change.",
  ],
];

export function Start({ store }: { store: Store }): JSX.Element {
  const [text, setText] = useState("");
  const fleet = store.fleet.value;
  const typeGroups = (): void => {
    if (fleet?.kind === "groups") store.wantedStep.value = "review";
    else store.setFleet({ kind: "groups", groups: [FIRST_GROUP] }, "typing groups");
  };
  return (
    <div class="first">
      <header>
        <h1>From your vehicle list to a ten-year replacement plan</h1>
        <p class="lede">
          The cheapest plan for the whole fleet, within your budget. No template and no account, and
          the list never leaves your browser.
        </p>
      </header>
      {fleet && (
        <Notice
          title={`You are working on: ${fleet.kind === "groups" ? "typed groups" : fleet.name}`}
        >
          <a href="#plan">Go back to its plan</a>, or start below with another fleet, which takes
          its place.
        </Notice>
      )}
      <div class="ways needs-script">
        <section class="stack" aria-labelledby="way-list">
          <h2 id="way-list">Use the list that you have</h2>
          <Source
            lead="A year and a few words on each vehicle are enough. Fuel and mileage make it better."
            example={EXAMPLE}
            text={text}
            onText={setText}
            onSource={(source) => openSource(store, source)}
          />
        </section>
        <div class="other-ways">
          <section class="stack" aria-labelledby="way-typed">
            <h2 id="way-typed">No list to hand?</h2>
            <p>Say roughly what you have: ten diesel vans, one to ten years old.</p>
            <p>
              <Button onClick={typeGroups}>Type a few groups</Button>
            </p>
          </section>
          <section class="stack" aria-labelledby="way-example">
            <h2 id="way-example">Just looking?</h2>
            <p>An invented town has about a hundred vehicles, and a backlog.</p>
            <p>
              <Button onClick={() => openExample(store)}>Open the example</Button>
            </p>
          </section>
          {fleet?.kind !== "request" && <Country store={store} />}
        </div>
      </div>
      <dl class="promises">
        {PROMISES.map(([title, words]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>{words}</dd>
          </div>
        ))}
      </dl>
      <p class="muted">
        Deciding what to buy this month for one kind of vehicle, with seasonal demand and an
        uncertain fuel price? That is the <a href="/">calculator</a>’s question.
      </p>
    </div>
  );
}
