/** Whether Mod is the Command key. */
export function isMac(): boolean {
  return /Mac|iP/.test(navigator.platform);
}
