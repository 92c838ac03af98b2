// Going between one origin's packets and everyone's.
import type { App } from "../core/app";

/** Goes from one origin to all, and shows on the way how its routes are copied. */
export async function showAllOrigins({ store, scenes, display, player }: App): Promise<void> {
  const { from, view } = store.scene.value;
  // A large graph would open on its tiles, but the copies can only be seen on the graph.
  const keepsGraph = store.shownView.value === "graph" && !view && store.board.value.job;
  const changed = await scenes.change({ from: "all", view: keepsGraph ? "graph" : undefined });
  if (!changed || !from) return;
  if (keepsGraph) scenes.markIncidental("view");
  const canCopy = !store.scene.value.figure && display.stage.go.copyFrom(Number(from));
  if (canCopy) player.motions.start("copies");
}

export function switchOrigins(app: App): void {
  if (app.store.scene.value.from) showAllOrigins(app);
  else app.scenes.change({ from: "0" });
}
