// Present mode: puts its parts together.
import type { App } from "../core/app";
import type { Shortcut } from "../core/keys";
import { holdLessons, holdTalk } from "../core/offline";
import { watch } from "../core/reactive";
import type { Store } from "../core/store";
import type { Article } from "../read/article";
import { connectControls } from "./controls";
import type { OwnDeck } from "./deck";
import { connectHandout } from "./handout";
import { connectOverview } from "./overview";
import { Speaker } from "./speaker";
import { Stills } from "./stills";
import { Talk } from "./talk";
import { Writer } from "./writer";
import { connectYourSlides } from "./your-slides";

/** Keeps the screen awake during a talk. The browser ends the lock whenever the page is out of sight. */
function stayAwake({ presenting }: Store): void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const update = (): void => {
    if (presenting.value && !document.hidden) {
      lock ??= navigator.wakeLock?.request("screen").catch(() => undefined);
    } else {
      lock?.then((held) => held?.release());
      lock = undefined;
    }
  };
  watch([presenting], update);
  document.addEventListener("visibilitychange", update);
}

interface Present {
  shortcuts: Shortcut[];
  /** Brings back the deck that a link needs. For the first link, it also brings back what was open before a reload. */
  restoreDeck(): Promise<void>;
}

export function connectPresent(app: App, article: Article, deck: OwnDeck): Present {
  const { store, scenes } = app;
  const talk = new Talk(app, article);
  const stills = new Stills(app, article, deck);
  const speaker = new Speaker(app, talk, stills);
  const writer = new Writer(app, talk, deck);
  connectYourSlides(app, deck, writer, connectHandout(app, stills));
  stayAwake(store);
  watch([store.presenting], () => store.presenting.value && holdLessons().then(holdTalk));

  let isFirstLink = true;
  const restoreDeck = async (): Promise<void> => {
    const afterReload = isFirstLink;
    isFirstLink = false;
    const place = talk.place.value;
    const wasInUse = writer.wasOpen || (!!place && scenes.parse(place.scene, {}).lesson === "deck");
    await deck.fetch(afterReload && wasInUse);
    if (afterReload) await writer.reopen();
  };
  const windows = { overview: connectOverview(app, talk, stills), speaker: () => speaker.open() };
  return { shortcuts: connectControls(app, talk, windows), restoreDeck };
}
