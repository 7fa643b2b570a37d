import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** Goes inside `.summary`. Keeps `children` at the top of the screen once the headline has gone. */
export function AnswerBar({ children }: { children: ComponentChildren }): JSX.Element {
  const mark = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const sight = new IntersectionObserver(
      (entries) => setShown((entries.at(-1)?.boundingClientRect.top ?? 0) < 0),
      // Reaching far below the screen, so that a jump past the mark is seen too.
      { rootMargin: "0px 0px 10000px 0px" },
    );
    if (mark.current) sight.observe(mark.current);
    return () => sight.disconnect();
  }, []);
  return (
    <>
      <div class="summary-mark" ref={mark} />
      {shown && <div class="answer-bar no-print">{children}</div>}
    </>
  );
}
