/** The analyses' section. Its code is fetched when the reader first scrolls. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Lazy } from "../kit/Lazy.tsx";
import { followAddress, TABS } from "./place.ts";
import type { ViewProps } from "./views/JobView.tsx";

async function loadPanel({ request, presetId }: ViewProps) {
  const panel = await import("./AnalysesPanel.tsx");
  // An example's results come with the panel, so that it appears once, at its full height.
  await panel.fetchExample(request, presetId);
  return panel;
}

const PREVIEW = (
  <dl class="explore-preview">
    {TABS.map(({ label, asks }) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>{asks}</dd>
      </div>
    ))}
  </dl>
);

type Props = Omit<ViewProps, "request"> & Partial<ViewProps>;

export function Explore({ request, ...rest }: Props): JSX.Element {
  const props = request && { request, ...rest };
  const section = useRef<HTMLElement>(null);
  const [near, setNear] = useState(false);
  useEffect(() => {
    const sight = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setNear(true),
      { rootMargin: "300px" },
    );
    if (section.current) sight.observe(section.current);
    return () => sight.disconnect();
  }, []);
  useEffect(() => {
    const listening = new AbortController();
    const follow = (): void => {
      // Only once there is an answer has the page above taken its height.
      if (followAddress() && props) section.current?.scrollIntoView();
    };
    follow();
    addEventListener("hashchange", follow, listening);
    // A failure is reported when the panel is wanted.
    const fetchEarly = () => props && loadPanel(props).catch(() => {});
    addEventListener("scroll", fetchEarly, { signal: listening.signal, once: true });
    return () => listening.abort();
  }, [props === undefined]);
  return (
    <section
      id="explore"
      class="explore needs-script"
      ref={section}
      aria-labelledby="explore-title"
    >
      <h2 id="explore-title">Explore further</h2>
      {near && props ? (
        <Lazy load={() => loadPanel(props)} props={props} waiting={PREVIEW} />
      ) : (
        PREVIEW
      )}
    </section>
  );
}
