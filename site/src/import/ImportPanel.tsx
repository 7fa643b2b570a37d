import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Purpose } from "#fleetmix/files";
import { Tabs } from "../kit/Tabs.tsx";
import { DemandSteps } from "./demand/DemandSteps.tsx";
import { Flow } from "./Flow.tsx";
import { PriceSteps } from "./prices/PriceSteps.tsx";
import type { FitProps } from "./reader.ts";
import "./import.css";

const TABS = [
  { value: "fuel-price", label: "Fuel prices", steps: PriceSteps },
  { value: "demand", label: "Demand", steps: DemandSteps },
] as const;

export default function ImportPanel({
  request,
  onApply,
}: Pick<FitProps, "request" | "onApply">): JSX.Element {
  const [purpose, setPurpose] = useState<Purpose>("fuel-price");
  return (
    <Tabs label="Kind of file" options={TABS} value={purpose} onChange={setPurpose}>
      {/* Both stay mounted, so that a look at the other tab loses no file. */}
      {TABS.map(({ value, steps }) => (
        <div key={value} class="import-flow" hidden={value !== purpose}>
          <Flow purpose={value} steps={steps} request={request} onApply={onApply} />
        </div>
      ))}
    </Tabs>
  );
}
