import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { MapView, Point } from "#fleetmix/report";
import { mapTable, movesLabel, vehicleCount, zonesOf } from "#fleetmix/report";
import type { ById, ResolvedRequest } from "#fleetmix/scenario";
import { capitalised, countOf, listOf, nameOf, vehicleNoun } from "#fleetmix/scenario";
import { Figure, type FigureProps } from "./Figure.tsx";
import { FleetHandle } from "./map/FleetHandle.tsx";
import type { MapData } from "./map/picture.ts";
import { technologyTone } from "./palette.ts";
import { useDrawing } from "./useDrawing.ts";

interface MapProps {
  request: ResolvedRequest;
  /** From `mapView`. */
  map: MapView;
  /** Where the arrow ends: the fleet after this month's trades. */
  target: ById;
  /** Where the handle is, when it has moved on from `request`. */
  fleet?: ById;
  /** Makes the fleet movable. Called with the counts on the map's axes. */
  onMove?(counts: ById): void;
  onDrag?(dragging: boolean): void;
}

const loadPainter = async () => (await import("./map/picture.ts")).mapPicture;

function Plot({ request, map, target, fleet, onMove, onDrag }: MapProps): JSX.Element {
  const { scenario, state } = request;
  const { ids, upTo } = map;
  const frame = useRef<HTMLDivElement>(null);
  const pointOf = (counts: ById): Point => ({
    x: countOf(counts, ids[0]),
    y: ids.length > 1 ? countOf(counts, ids[1]) : upTo / 4,
  });
  const inWords = (counts: ById, named = ids): string =>
    listOf(named.map((id) => vehicleCount(countOf(counts, id), nameOf(scenario, id))));
  const data = useMemo(
    (): MapData => ({
      axes: ids.map((id) => ({
        label: `${capitalised(vehicleNoun(nameOf(scenario, id)))} you own`,
        tone: technologyTone(scenario.technologies, id),
      })),
      upTo,
      zones: zonesOf(map).map((zone) => ({
        ...zone,
        label: movesLabel(
          scenario,
          ids.map((id, axis) => [id, axis === 0 ? zone.x : zone.y]),
        ),
      })),
      fleet: pointOf(state.fleet),
      target: pointOf(target),
      targetLabel: `Target: ${
        inWords(
          target,
          ids.filter((id) => countOf(target, id) > 0),
        ) || "none"
      }`,
      onFrame(area) {
        for (const side of ["left", "top", "width", "height"] as const) {
          frame.current?.style.setProperty(side, `${area[side]}px`);
        }
        frame.current?.style.setProperty("display", "block");
      },
    }),
    [request, map, target],
  );
  const canvas = useDrawing(data, loadPainter);
  const now = fleet ?? state.fleet;
  const move = ({ x, y }: Point): void =>
    onMove?.(Object.fromEntries(ids.map((id, axis) => [id, axis === 0 ? x : y])));
  return (
    <div class={ids.length > 1 ? "plot map" : "plot short"}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Policy map. From ${inWords(state.fleet)}, go to ${inWords(target)}. The table view has the limits.`}
      />
      <FleetHandle
        frame={frame}
        at={pointOf(now)}
        upTo={upTo}
        label={`Your fleet: ${inWords(now)}`}
        onMove={onMove && move}
        onDrag={onDrag}
      />
    </div>
  );
}

/** The best move from every fleet, at one month and fuel price. */
export function PolicyMap(props: MapProps & FigureProps): JSX.Element {
  return (
    <Figure about={props.request} {...props} table={mapTable(props.request.scenario, props.map)}>
      <Plot {...props} />
    </Figure>
  );
}
