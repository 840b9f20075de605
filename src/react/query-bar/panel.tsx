import { useRef, type ReactElement, type ReactNode } from 'react';
import { showPopup } from '../../codemirror/dom/popup.js';
import { takeEscape } from '../../codemirror/dom/take-escape.js';
import { panelStyles } from './panel-styles.js';
import { useBrowserLayoutEffect, useStyles } from './use-styles.js';

/** The props of `Panel`. */
export interface PanelProps {
  kind: 'help' | 'breakdown';
  title: string;
  nonce: string | undefined;
  /** Called on Escape. It must stay the same function. */
  onEscape(): void;
  onBlur(): void;
  children: ReactNode;
}

/** Something to read under the bar. It takes the focus as it mounts. */
export function Panel({
  kind,
  title,
  nonce,
  onEscape,
  onBlur,
  children,
}: PanelProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useStyles(panelStyles, ref, nonce);

  useBrowserLayoutEffect(() => {
    const panel = ref.current;
    const box = panel?.closest('.kql-box');
    if (!panel || !box) return undefined;
    const hide = showPopup(panel, box);
    const stopListening = takeEscape(panel, () => {
      onEscape();
      return true;
    });
    panel.focus({ preventScroll: true });
    return () => {
      stopListening();
      hide();
    };
  }, [onEscape]);

  return (
    <div
      ref={ref}
      className={`kql-popup kql-panel kql-${kind}-panel`}
      role="dialog"
      aria-label={title}
      tabIndex={0}
      onBlur={onBlur}
    >
      {children}
    </div>
  );
}
