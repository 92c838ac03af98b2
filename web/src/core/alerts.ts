// Shows the store's error and notices.
import { effect } from "@preact/signals-core";
import { reloadInPlace } from "./address";
import type { App } from "./app";
import { Outdated } from "./assets";
import { $ } from "./dom";
import { hideError, type Remedy, showError, showNotice } from "./messages";
import { SceneError } from "./protocol";
import type { Remedies } from "./store";

/** Offers the engine's repair if the input was at fault, and otherwise another try. */
function remedyFor(error: Error, { mend, retry }: Remedies): Remedy | undefined {
  if (!(error instanceof SceneError)) return retry && { label: "Try again", action: retry };
  const { repair, repairLabel = "Mend" } = error.failure;
  return repair && mend ? { label: repairLabel, action: () => mend(repair) } : undefined;
}

export function connectAlerts(app: App): void {
  const { store } = app;
  $("#dismiss").onclick = () => store.clearFailure();
  effect(() => {
    document.body.dataset.state = store.state.value;
  });
  effect(() => showNotice(store.notices.value.join(" ")));
  effect(() => {
    if (!store.failure.value) return hideError();
    const { error, prefix = "", ...remedies } = store.failure.value;
    if (error instanceof Outdated) showError(error.message, { label: "Reload", action: () => reloadInPlace(app) });
    else showError(prefix + error.message, remedyFor(error, remedies));
  });
}
