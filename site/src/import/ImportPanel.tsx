import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Purpose } from "#fleetmix/files";
import { Tabs } from "../kit/Tabs.tsx";
import { DemandSteps } from "./demand/DemandSteps.tsx";
import { FileView } from "./FileView.tsx";
import { PriceSteps } from "./prices/PriceSteps.tsx";
import { type FitProps, type HeldFile, holdFile } from "./reader.ts";
import { Source } from "./Source.tsx";
import "./import.css";

const TABS = [
  {
    value: "fuel-price",
    label: "Fuel prices",
    steps: PriceSteps,
    lead: "Bring a history of fuel prices, just as you downloaded it, or your own fuel log. It sets the price outlook, and lets you replay each strategy on what really happened. Ten years or more is best.",
    example: "Jan 2024\t3.85\nFeb 2024\t4.04\n…",
  },
  {
    value: "demand",
    label: "Demand",
    steps: DemandSteps,
    lead: "Bring your deliveries, by day, week or month, in any unit. They set how many vehicles each month needs. Twelve numbers will do; two years or more also separate growth and chance from the seasons.",
    example: "35 36 45 59 68 74 88 87 76 65 56 44",
  },
] as const;

interface Props extends Pick<FitProps, "request" | "onApply"> {
  /** The latest file or text that was dropped or pasted anywhere on the dialog. */
  dropped?: { source: File | string };
}

export default function ImportPanel({ dropped, ...props }: Props): JSX.Element {
  const [purpose, setPurpose] = useState<Purpose>("fuel-price");
  const [files, setFiles] = useState<Partial<Record<Purpose, HeldFile>>>({});
  const [texts, setTexts] = useState({ "fuel-price": "", demand: "" });
  const put = (tab: Purpose, source?: File | string): void => {
    files[tab]?.release();
    const file = source === undefined ? undefined : holdFile(source, tab);
    setFiles((all) => ({ ...all, [tab]: file }));
  };
  useEffect(() => dropped && put(purpose, dropped.source), [dropped]);
  return (
    <Tabs label="Kind of file" options={TABS} value={purpose} onChange={setPurpose}>
      {/* Both stay mounted, so that a look at the other tab loses no file. */}
      {TABS.map(({ value: tab, steps, lead, example }) => {
        const file = files[tab];
        return (
          <div key={tab} class="import-flow" hidden={tab !== purpose}>
            {file ? (
              <FileView
                key={file.id}
                {...props}
                file={file}
                steps={steps}
                onRemove={() => put(tab)}
                onMove={(other) => {
                  put(tab);
                  put(other, file.source);
                  setPurpose(other);
                }}
              />
            ) : (
              <Source
                lead={lead}
                example={example}
                focus={tab in files && tab === purpose}
                text={texts[tab]}
                onText={(text) => setTexts({ ...texts, [tab]: text })}
                onSource={(source) => put(tab, source)}
              />
            )}
          </div>
        );
      })}
    </Tabs>
  );
}
