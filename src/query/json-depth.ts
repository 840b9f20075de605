/** JSON can be read at depths at which compiling or writing it overflows the stack. */
export const MAX_JSON_DEPTH = 1000;

/** Whether objects and lists nest too deeply, as they also do in one that holds itself. */
export function isTooDeep(json: unknown): boolean {
  let level = new Set([json]);
  for (let depth = 0; depth < MAX_JSON_DEPTH && level.size; depth++) {
    const next = new Set<unknown>();
    for (const value of level) {
      if (value && typeof value === 'object')
        for (const inner of Object.values(value)) next.add(inner);
    }
    level = next;
  }
  return level.size > 0;
}
