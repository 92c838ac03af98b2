// Going between one origin's packets and everyone's.
import type { App } from "../core/app";

/** Shows the lead's packets alone. */
export function showOneOrigin({ store, scenes }: App): void {
  scenes.change({ from: store.scene.value.from || String(Math.max(0, store.lead.value)) });
}

/** Goes from one origin to all, and shows on the way how its routes are copied. That origin then leads. */
export async function showAllOrigins({ store, scenes, display, player }: App): Promise<void> {
  const { from } = store.scene.value;
  if (!from) return;
  const leads = Number(from) > 0 && store.board.value.job && store.showsGraph.value;
  const changed = await scenes.change({ from: "all", lead: leads ? from : undefined });
  if (!changed) return;
  const canCopy = !store.scene.value.figure && display.stage.go.copyFrom(Number(from));
  if (canCopy) player.motions.start("copies");
}

export function switchOrigins(app: App): void {
  if (app.store.scene.value.from) showAllOrigins(app);
  else showOneOrigin(app);
}
