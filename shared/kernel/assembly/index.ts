export { offerExactFit } from "./exact-fit";
export { expectFrom, expectNear } from "./expect";
export { useGrid, useTerms } from "./layout";
export { operate } from "./operate";
export { blend, dot, pack, settle } from "./planes";
export { rescale, spread, thin } from "./regrid";
export { offerShareFit } from "./share-fit";
export { markKept, trade } from "./trade";
