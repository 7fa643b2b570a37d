import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "#fleetmix/report";
import { roundStep } from "#fleetmix/report";

interface Props {
  /** Lies exactly over the plot. */
  frame: RefObject<HTMLDivElement>;
  at: Point;
  upTo: number;
  label: string;
  onMove?(to: Point): void;
  onDrag?(dragging: boolean): void;
}

/** In pixels: a press that wanders less than this is a tap. */
const TAP_SLACK = 6;

const ARROWS = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowDown", [0, -1]],
  ["ArrowUp", [0, 1]],
]);

/** The fleet's point on the map. Only dragging the point moves it, so a stray tap changes nothing. */
export function FleetHandle({ frame, at, upTo, label, onMove, onDrag }: Props): JSX.Element {
  // The plot as it lay when the drag began: a new answer may move it, but must not move the fleet.
  const drag = useRef<{ plot: DOMRect; from: Point; x: number; y: number; moved?: boolean }>();
  const step = Math.max(1, roundStep(upTo, 100));
  useLayoutEffect(() => {
    for (const axis of ["x", "y"] as const) {
      frame.current?.style.setProperty(`--${axis}`, `${100 * Math.min(1, at[axis] / upTo)}%`);
    }
  }, [at.x, at.y, upTo]);
  if (!onMove) {
    return (
      <div class="map-frame" ref={frame}>
        <span class="map-handle" />
      </div>
    );
  }

  const follow = ({ clientX, clientY }: PointerEvent): void => {
    if (!drag.current) return;
    const { plot, from, x, y, moved } = drag.current;
    if (!moved) {
      if (Math.hypot(clientX - x, clientY - y) < TAP_SLACK) return;
      drag.current.moved = true;
      onDrag?.(true);
    }
    const count = (start: number, share: number): number =>
      step * Math.round(Math.min(upTo, Math.max(0, start + upTo * share)) / step);
    onMove({
      x: count(from.x, (clientX - x) / plot.width),
      y: count(from.y, (y - clientY) / plot.height),
    });
  };
  const release = (): void => {
    if (drag.current?.moved) onDrag?.(false);
    drag.current = undefined;
  };
  return (
    <div class="map-frame movable" ref={frame}>
      <button
        type="button"
        class="map-handle"
        onPointerDown={({ button, currentTarget, pointerId, clientX: x, clientY: y }) => {
          const plot = frame.current?.getBoundingClientRect();
          if (button !== 0 || !plot) return;
          currentTarget.setPointerCapture(pointerId);
          currentTarget.focus({ preventScroll: true });
          drag.current = { plot, from: at, x, y };
        }}
        onPointerMove={follow}
        onLostPointerCapture={release}
        aria-roledescription="movable point"
        aria-label={`${label}. Arrow keys move it; with Shift, ten times as far.`}
        onKeyDown={(event) => {
          const [across, up] = ARROWS.get(event.key) ?? [];
          if (across === undefined || event.altKey || event.metaKey) return;
          event.preventDefault();
          const stride = event.shiftKey ? 10 * step : step;
          onMove({ x: Math.max(0, at.x + across * stride), y: Math.max(0, at.y + up * stride) });
        }}
      />
    </div>
  );
}
