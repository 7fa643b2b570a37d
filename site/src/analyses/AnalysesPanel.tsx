import type { ComponentType, JSX } from "preact";
import { Tabs } from "../kit/Tabs.tsx";
import { fetchExample } from "./jobs/results.ts";
import { openTab, place, TABS, type Tab } from "./place.ts";
import { BreakEvens } from "./views/BreakEvens.tsx";
import { Compare } from "./views/Compare.tsx";
import type { ViewProps } from "./views/JobView.tsx";
import { PastPrices } from "./views/PastPrices.tsx";
import { Pinned } from "./views/Pinned.tsx";
import { Simulate } from "./views/Simulate.tsx";
import { Sweep } from "./views/Sweep.tsx";
import { Tornado } from "./views/Tornado.tsx";
import { WrongOutlook } from "./views/WrongOutlook.tsx";
import "./analyses.css";

export { fetchExample };

const VIEWS: Record<Tab, ComponentType<ViewProps>> = {
  strategies: Compare,
  "years-ahead": Simulate,
  vary: Sweep,
  "break-evens": BreakEvens,
  "what-matters": Tornado,
  "wrong-outlook": WrongOutlook,
  "past-prices": PastPrices,
  pin: Pinned,
};

/** Only the open analysis runs, and only it prints. */
export default function AnalysesPanel(props: ViewProps): JSX.Element {
  const { tab } = place.value;
  const View = VIEWS[tab];
  fetchExample(props.request, props.presetId);
  return (
    <div class="analyses">
      <Tabs label="Analyses" options={TABS} value={tab} onChange={openTab}>
        <View {...props} />
      </Tabs>
    </div>
  );
}
