/** The browser's two stores, behind calls that never throw. Nothing outside this folder touches them. */

/** Why a write did not hold. */
export type Trouble = "full" | "blocked";

export class Store {
  /** In a sandbox, even naming the store throws. */
  constructor(private open: () => Storage) {}

  read(key: string): string | undefined {
    try {
      return this.open().getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Without a text, it removes the key. */
  write(key: string, text?: string): Trouble | undefined {
    try {
      if (text === undefined) this.open().removeItem(key);
      else this.open().setItem(key, text);
      return undefined;
    } catch (error) {
      return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }

  keys(): string[] {
    try {
      const storage = this.open();
      return Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
    } catch {
      return [];
    }
  }
}

/** Shared by all tabs, and kept for good. */
export const browserStore = new Store(() => localStorage);
/** Kept for as long as this tab is open, through reloads. */
export const tabStore = new Store(() => sessionStorage);

/** Firefox gives each file on the disk a store of its own, where other browsers share one among all files. */
export const isStoreOfThisFile = (): boolean =>
  location.protocol === "file:" && /Firefox\//.test(navigator.userAgent);
