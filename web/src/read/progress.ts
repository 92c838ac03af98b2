// What the reader has done, kept in the browser. If the browser stores nothing, it lasts only for this visit.

/** A set of names, stored under a key as {version: 1, [field]: [name, …]}. */
class StoredSet {
  private readonly names = new Set<string>();

  constructor(
    private readonly key: string,
    private readonly field: string,
  ) {}

  /** Takes in what is stored, which another tab may have added to, and tells whether this version may write it. */
  private mergeStored(): boolean {
    try {
      const stored = JSON.parse(localStorage.getItem(this.key) ?? "{}");
      for (const name of Array.isArray(stored[this.field]) ? stored[this.field] : []) this.names.add(String(name));
      return !(stored.version > 1);
    } catch {
      return true; // the storage is blocked or damaged, so there is nothing in it to protect
    }
  }

  has(name: string): boolean {
    this.mergeStored();
    return this.names.has(name);
  }

  add(name: string): void {
    if (this.has(name)) return;
    this.names.add(name);
    try {
      const mayWrite = this.mergeStored();
      if (mayWrite) localStorage.setItem(this.key, JSON.stringify({ version: 1, [this.field]: [...this.names] }));
    } catch {
      // The storage is blocked or full, so the name is kept only in memory.
    }
  }
}

/** The ids of the lessons that were read to their ends. */
export const read = new StoredSet("spanfact-read", "lessons");
/** The exercises that were solved unaided, each as lesson/anchor. */
export const solved = new StoredSet("spanfact-solved", "exercises");
