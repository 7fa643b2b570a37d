import { render } from "preact";
import { Planner } from "./Planner.tsx";
import { startSession } from "./state/session.ts";
import { Store } from "./state/store.ts";

const root = document.getElementById("planner");
if (root) {
  const store = new Store();
  startSession(store);
  // The HTML holds the start for a US visitor with no work of their own.
  root.replaceChildren();
  render(<Planner store={store} />, root);
  document.documentElement.classList.remove("resuming");
}
