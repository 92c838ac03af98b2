// Present mode: puts its parts together.
import type { App } from "../core/app";
import type { Shortcut } from "../core/keys";
import { holdLessons, holdTalk } from "../core/offline";
import type { Reader } from "../read/reader";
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
function stayAwake(talk: Talk): void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const update = (): void => {
    if (talk.on && !document.hidden) lock ??= navigator.wakeLock?.request("screen").catch(() => undefined);
    else {
      lock?.then((held) => held?.release());
      lock = undefined;
    }
  };
  talk.addEventListener("change", update);
  document.addEventListener("visibilitychange", update);
}

export function connectPresent(app: App, reader: Reader, deck: OwnDeck): Shortcut[] {
  const talk = new Talk(app, reader);
  const stills = new Stills(app, reader, deck);
  const speaker = new Speaker(app, reader, talk, stills);
  const writer = new Writer(app, reader, talk, deck);
  connectYourSlides(app, reader, deck, writer, connectHandout(reader, stills));
  stayAwake(talk);
  let presented = false;
  talk.addEventListener("change", () => {
    if (!talk.on || presented) return;
    presented = true;
    holdLessons().then(holdTalk);
  });
  let first = true;
  app.on("opened", async () => {
    const reloaded = first;
    first = false;
    await deck.fetch(reloaded && (writer.wasOpen || !!talk.place?.scene.includes("lesson=deck")));
    if (reloaded) await writer.reopen();
  });
  const overview = connectOverview(reader, talk, stills);
  return connectControls(app, reader, talk, { overview, speaker: () => speaker.open() });
}
