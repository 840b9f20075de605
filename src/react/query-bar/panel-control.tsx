import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { showPopup } from '../../codemirror/dom/popup.js';
import { takeEscape } from '../../codemirror/dom/take-escape.js';
import { Control } from './control.js';
import { useBrowserLayoutEffect } from './use-styles.js';

interface PanelControlProps {
  kind: 'help' | 'breakdown';
  /** The name of the button and of its panel. */
  title: string;
  disabled: boolean | undefined;
  /** Mounted only while the panel is open. */
  children: ReactNode;
}

/** A button in the bar that opens a panel to read. The panel takes the focus, and closes without it. */
export function PanelControl({ kind, title, disabled, children }: PanelControlProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const buttonRef = useRef<HTMLButtonElement>(null);
  const panelRef = useRef<HTMLDivElement>(null);

  function close(): void {
    buttonRef.current?.focus();
    setOpen(false);
  }

  useBrowserLayoutEffect(() => {
    const panel = panelRef.current;
    const box = panel?.closest('.kql-box');
    if (!panel || !box) return undefined;
    const hide = showPopup(panel, box);
    const stopListening = takeEscape(panel, () => {
      close();
      return true;
    });
    panel.focus({ preventScroll: true });
    return () => {
      stopListening();
      hide();
    };
  }, [isOpen]);

  return (
    <>
      <Control
        kind={kind}
        label={title}
        buttonRef={buttonRef}
        disabled={disabled}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={isOpen ? close : () => setOpen(true)}
      />
      {isOpen && (
        <div
          ref={panelRef}
          className={`kql-popup kql-panel kql-${kind}-panel`}
          role="dialog"
          aria-label={title}
          tabIndex={0}
          onBlur={() => setOpen(false)}
        >
          {children}
        </div>
      )}
    </>
  );
}
