/** Whether Mod is the Command key. */
export function isMac(): boolean {
  return /Mac|iP/.test(navigator.platform);
}

/** The name of the key that applies a fix. */
export function fixKey(): string {
  return isMac() ? 'Option+Enter' : 'Alt+Enter';
}
