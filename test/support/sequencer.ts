import { BaseSequencer } from "vitest/node";

/** Vitest starts the largest files first. The install is small and slow, and would end alone. */
export class InstallsFirst extends BaseSequencer {
  override async sort(files) {
    const installs = ({ moduleId }) => Number(/package\/pack\.test/.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => installs(b) - installs(a));
  }
}
