// Connects the views that need a scene to the store. They may be connected in any order.
import type { App } from "./core/app";
import { connectFactors } from "./core/factors";
import { connectKeys } from "./core/keys";
import { connectModes } from "./core/modes";
import { watchLater } from "./core/reactive";
import { connectDrawers } from "./explore/drawers";
import { connectEditor } from "./explore/editor";
import { connectGallery } from "./explore/gallery";
import { connectGraphs } from "./explore/graphs";
import { connectGroup } from "./explore/group";
import { connectHint } from "./explore/hint";
import { connectMeasures } from "./explore/measures";
import { connectPicker } from "./explore/picker";
import { connectStatus } from "./explore/status";
import { connectTimetable } from "./explore/timetable";
import { connectToolbar } from "./explore/toolbar";
import { connectTransport } from "./explore/transport";
import type { OwnDeck } from "./present/deck";
import { connectPresent } from "./present/present";
import { Article } from "./read/article";
import { connectChoices } from "./read/choices";
import { connectExercises } from "./read/exercises";
import { connectFollowing } from "./read/follow";
import { connectMentions } from "./read/mentions";
import { connectEmbed } from "./share/embed";
import { connectExport } from "./share/export";
import { connectShare } from "./share/share";
import { connectGestures } from "./stage/gestures";

const views = [
  connectDrawers,
  connectEditor,
  connectEmbed,
  connectExport,
  connectFactors,
  connectGallery,
  connectGestures,
  connectGraphs,
  connectGroup,
  connectHint,
  connectMeasures,
  connectMentions,
  connectModes,
  connectPicker,
  connectShare,
  connectStatus,
  connectTimetable,
  connectToolbar,
  connectTransport,
];

/** The views that also need the lesson's elements. */
const lessonViews = [connectChoices, connectExercises, connectFollowing];

/** Call this once the store has its first scene. */
export function connectViews(app: App, deck: OwnDeck): void {
  const article = new Article(app);
  for (const connect of views) connect(app);
  for (const connect of lessonViews) connect(app, article);
  const { shortcuts, restoreDeck } = connectPresent(app, article, deck);
  connectKeys(app, shortcuts);

  const { link } = app.store;
  watchLater([link], () => {
    if (!link.value) return;
    app.reader.followLink(link.value.keys);
    restoreDeck(); // second, because any later load cancels it
  });
}
