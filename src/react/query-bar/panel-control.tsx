import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Control } from './control.js';
import type { EditorKit } from './editor-kit.js';
import type { PanelProps } from './panel.js';

interface PanelControlProps extends Pick<PanelProps, 'kind' | 'title' | 'nonce'> {
  disabled: boolean | undefined;
  /** In a lazy bar, the panel opens once this is there. */
  kit: EditorKit | undefined;
  /** Draws the content, while the panel is open. */
  children(kit: EditorKit): ReactNode;
}

/** A button in the bar that opens a panel to read. The panel takes the focus, and closes without it. */
export function PanelControl({
  disabled,
  kit,
  children,
  ...panel
}: PanelControlProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const buttonRef = useRef<HTMLButtonElement>(null);
  const close = useCallback((): void => {
    buttonRef.current?.focus();
    setOpen(false);
  }, []);

  return (
    <>
      <Control
        kind={panel.kind}
        label={panel.title}
        buttonRef={buttonRef}
        disabled={disabled}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={isOpen ? close : () => setOpen(true)}
      />
      {isOpen && kit && (
        <kit.Panel {...panel} onEscape={close} onBlur={() => setOpen(false)}>
          {children(kit)}
        </kit.Panel>
      )}
    </>
  );
}
