import { capitalised, nameOf, type Scenario, vehicleNoun } from "#fleetmix/scenario";
import type { TableData } from "../format/index.ts";
import type { MapView } from "./view.ts";

/** The limits that the map draws, at every second count. */
export function mapTable(scenario: Scenario, map: MapView): TableData {
  const nouns = map.ids.map((id) => vehicleNoun(nameOf(scenario, id)));
  const curves = map.ids.map(
    (id) => map.limits.curves.find((curve) => curve.id === id)?.points ?? [],
  );
  const format = { digits: 1 };
  const limits = nouns.flatMap((noun, i) => {
    const given = nouns.length > 1 ? `With that many ${nouns[1 - i]}: ` : "";
    return [`${given}buy ${noun} up to`, `${given}sell ${noun} down to`].map((label) => ({
      label: capitalised(label),
      format,
    }));
  });
  if (nouns.length === 1) {
    const [{ buyUpTo, sellDownTo }] = curves[0];
    return {
      columns: [{ label: "Limit" }, { label: "Vehicles", format }],
      rows: [buyUpTo, sellDownTo ?? "never"].map((count, i) => [limits[i].label, count]),
    };
  }
  return {
    columns: [{ label: "Vehicles of the other type" }, ...limits],
    rows: curves[0]
      .map(({ other }, i) => [
        other,
        ...curves.flatMap((points) => [points[i].buyUpTo, points[i].sellDownTo ?? "never"]),
      ])
      .filter((_, i) => i % 2 === 0),
  };
}
