// What the browser keeps of a talk. Any of it may be full or blocked, so each write tells whether it worked.
import type { Pictures } from "./pictures";

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Pages that were saved with a deck may share a tab's storage, so each has its own keys. */
const tabKey = (name: string): string =>
  `spanfact-${name}${document.documentElement.dataset.deck ? location.pathname : ""}`;

/** Texts that outlive a reload of their tab. */
export const tabStorage = {
  get: (name: string): string => attempt(() => sessionStorage.getItem(tabKey(name))) ?? "",
  set(name: string, value: string): boolean {
    return !!attempt(() => {
      sessionStorage.removeItem(tabKey(name)); // so that a failure leaves nothing stale
      if (value) sessionStorage.setItem(tabKey(name), value);
      return true;
    });
  },
};

/** The text of a deck that was written or changed in the editor. */
export interface Draft {
  id: string;
  text: string;
  saved: number;
}

/** The number in the key is the version of the stored format. */
const draftKey = "spanfact-draft-1:";

export const drafts = {
  /** The newest is first. */
  all(): Draft[] {
    const keys = attempt(() => Object.keys(localStorage))?.filter((key) => key.startsWith(draftKey)) ?? [];
    return keys
      .flatMap((key) => attempt(() => JSON.parse(localStorage.getItem(key) ?? "") as Draft) ?? [])
      .filter((draft) => typeof draft.text === "string")
      .sort((a, b) => b.saved - a.saved);
  },
  put(id: string, text: string): boolean {
    return !!attempt(() => {
      localStorage.setItem(draftKey + id, JSON.stringify({ id, text, saved: Date.now() }));
      return true;
    });
  },
  remove: (id: string): unknown => attempt(() => localStorage.removeItem(draftKey + id)),
};

/** A name for a deck. It begins with the time, so that old decks' pictures can be found by their keys. */
export const newID = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

/** Pictures go in IndexedDB, because they are too large for localStorage. */
function withPictures<T>(use: (store: IDBObjectStore) => IDBRequest<T>): Promise<T | undefined> {
  return new Promise<T>((resolve, reject) => {
    const opening = indexedDB.open("spanfact", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("pictures");
    opening.onerror = reject;
    opening.onsuccess = (): void => {
      const request = attempt(() => use(opening.result.transaction("pictures", "readwrite").objectStore("pictures")));
      if (request?.transaction) {
        request.transaction.oncomplete = () => resolve(request.result);
        request.transaction.onabort = reject;
      } else {
        reject();
      }
      opening.result.close();
    };
  }).catch(() => undefined);
}

const month = 30 * 24 * 3600 * 1000;

export const pictureStorage = {
  get: async (id: string): Promise<Pictures> => (await withPictures<Pictures>((store) => store.get(id))) ?? {},
  /** It also drops the pictures of decks that were opened a month ago, and have no draft. */
  async put(id: string, pictures: Pictures): Promise<boolean> {
    const kept = [id, ...drafts.all().map((draft) => draft.id)];
    const older = IDBKeyRange.upperBound(String(Date.now() - month));
    for (const key of (await withPictures((store) => store.getAllKeys(older))) ?? []) {
      if (!kept.includes(String(key))) await withPictures((store) => store.delete(key));
    }
    return !!(await withPictures((store) => store.put(pictures, id)));
  },
};
