import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Notice, Progress } from "./feedback.tsx";

interface Props<Inner> {
  load(): Promise<{ default: ComponentType<Inner> }>;
  props: NoInfer<Inner>;
  /** Shown until it arrives, in place of a progress bar. */
  waiting?: ComponentChildren;
}

/** A large part of a page, fetched only when it is wanted. */
export function Lazy<Inner extends object>({ load, props, waiting }: Props<Inner>): JSX.Element {
  const [module, setModule] = useState<{ default: ComponentType<Inner> } | "failed">();
  useEffect(() => {
    load().then(setModule, () => setModule("failed"));
  }, []);
  if (module === undefined) return <>{waiting ?? <Progress label="Loading" />}</>;
  if (module !== "failed") return <module.default {...props} />;
  return (
    <Notice kind="error" title="This part of the page could not be fetched.">
      Check your connection and reload. None of your inputs will be lost.
    </Notice>
  );
}
