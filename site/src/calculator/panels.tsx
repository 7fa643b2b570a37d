/** The two large panels, fetched only when they are wanted. */
import type { ComponentType, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { ANALYSES, followAddress } from "../analyses/place.ts";
import { Button } from "../kit/Button.tsx";
import { Notice, Progress } from "../kit/feedback.tsx";
import type { Store } from "./store.ts";

interface PanelProps {
  request: ResolvedRequest;
  presetId: string;
  onApply(next: ResolvedRequest): void;
}

type Module = { default: ComponentType<PanelProps> };

const loadAnalyses = (): Promise<Module> => import("../analyses/AnalysesPanel.tsx");
const loadImport = (): Promise<Module> => import("../import/ImportPanel.tsx");

function Lazy({ load, ...props }: PanelProps & { load(): Promise<Module> }): JSX.Element {
  const [module, setModule] = useState<Module | "failed">();
  useEffect(() => {
    load().then(setModule, () => setModule("failed"));
  }, []);
  if (module === undefined) return <Progress label="Loading" />;
  if (module !== "failed") return <module.default {...props} />;
  return (
    <Notice kind="error" title="This part of the page could not be fetched.">
      Check your connection and reload. The address holds your inputs, so none will be lost.
    </Notice>
  );
}

export function Analyses({ store }: { store: Store }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const [near, setNear] = useState(false);
  const settled = store.settled.value;
  useEffect(() => {
    const sight = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) setNear(true);
      },
      { rootMargin: "150px" },
    );
    if (section.current) sight.observe(section.current);
    return () => sight.disconnect();
  }, []);
  // Only once there is an answer has the page above taken its height.
  const answered = store.view.value !== undefined;
  useEffect(() => {
    const follow = (): void => {
      if (followAddress() && answered) section.current?.scrollIntoView();
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [answered]);
  return (
    <section
      id="explore"
      class="explore needs-script"
      ref={section}
      aria-labelledby="explore-title"
    >
      <h2 id="explore-title">Explore further</h2>
      {near && settled ? (
        <Lazy load={loadAnalyses} {...settled} onApply={(next) => store.open(next)} />
      ) : (
        <dl class="explore-preview">
          {ANALYSES.map(({ label, asks }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{asks}</dd>
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}

export function ImportButton({ store }: { store: Store }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  // It stays mounted once opened, so that closing it by mistake loses no file.
  const [opened, setOpened] = useState<ResolvedRequest>();
  const request = store.request.value;
  return (
    <div class="import-entry">
      <Button
        disabled={!request}
        aria-haspopup="dialog"
        onClick={() => {
          setOpened(request);
          dialog.current?.showModal();
        }}
      >
        Use your own price or demand file
      </Button>
      <dialog class="dialog" ref={dialog} aria-labelledby="import-title">
        {opened && (
          <>
            <div class="dialog-head">
              <h2 id="import-title">Plan from your own files</h2>
              <Button onClick={() => dialog.current?.close()}>Close</Button>
            </div>
            <Lazy
              load={loadImport}
              request={opened}
              presetId={store.presetId.value}
              onApply={(next) => {
                store.open(next);
                dialog.current?.close();
              }}
            />
          </>
        )}
      </dialog>
    </div>
  );
}
