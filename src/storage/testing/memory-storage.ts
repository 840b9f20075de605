import type { KeyValueStorage } from '../web-storage.js';

/** A storage that can be made to fail as browsers' do. */
export class MemoryStorage implements KeyValueStorage {
  items: Map<string, string>;
  /** The most characters that the values may take. */
  quota = Infinity;
  isForbidden = false;

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }

  get length() {
    return this.allowed().size;
  }

  key(index: number) {
    return [...this.allowed().keys()][index] ?? null;
  }

  getItem(name: string) {
    return this.allowed().get(name) ?? null;
  }

  setItem(name: string, text: string) {
    const next = new Map(this.allowed()).set(name, text);
    if ([...next.values()].join('').length > this.quota) {
      throw new DOMException('No room.', 'QuotaExceededError');
    }
    this.items = next;
  }

  removeItem(name: string) {
    this.allowed().delete(name);
  }

  private allowed() {
    if (this.isForbidden) throw new DOMException('Access is denied.', 'SecurityError');
    return this.items;
  }
}
