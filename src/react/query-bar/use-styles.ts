import { useEffect, useLayoutEffect, useSyncExternalStore, type RefObject } from 'react';
import { mountStyles } from '../../codemirror/dom/mount-styles.js';

/** `useLayoutEffect`, without the warning that React 18 gives for it on a server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Adds a style sheet, once, to the document or shadow root that holds an element. */
export function useStyles(css: string, element: RefObject<Element | null>, nonce?: string): void {
  useBrowserLayoutEffect(() => {
    if (element.current) mountStyles(css, element.current, nonce);
  }, [css, element, nonce]);
}

const neverChanges = () => (): void => undefined;

/** True on a server and during hydration, when styles must be in the markup. */
export function useIsServerRender(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
}
