import {
  useId,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { IconButton } from '../parts/icon-button.js';
import { useBrowserLayoutEffect } from '../query-bar/use-styles.js';

interface ModalProps {
  isOpen: boolean;
  heading: string;
  closeLabel: string;
  onClose: () => void;
  children: ReactNode;
}

/** React would bring these events to a form, dialog or shortcut of the host around this one. */
const contain = (event: SyntheticEvent): void => event.stopPropagation();

function onKeyDown(event: KeyboardEvent): void {
  contain(event);
  // Enter in a field would submit the host's form.
  if (event.key === 'Enter' && (event.target as Element).localName === 'input')
    event.preventDefault();
}

/** A modal `<dialog>`, which no parent can clip. Escape and a click beside it close it. */
export function Modal({
  isOpen,
  heading,
  closeLabel,
  onClose,
  children,
}: ModalProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const isPressOutside = useRef(false);
  const headingId = useId();

  useBrowserLayoutEffect(() => {
    const element = dialog.current;
    if (!element || element.open === isOpen) return;
    if (!isOpen) return element.close();
    element.showModal();
    // On a touch screen, a focused field would cover the list with the keyboard.
    if (!matchMedia('(pointer: coarse)').matches) element.querySelector('input')?.focus();
  }, [isOpen]);

  return (
    <dialog
      ref={dialog}
      className="kql-saved-dialog"
      aria-labelledby={headingId}
      onKeyDown={onKeyDown}
      onChange={contain}
      onCancel={contain}
      onClose={(event) => {
        contain(event);
        // The event comes late, when the dialog may have been opened again.
        if (!event.currentTarget.open) onClose();
      }}
      // Selecting text and letting go outside is a click on the dialog too.
      onPointerDown={(event) => (isPressOutside.current = event.target === event.currentTarget)}
      onClick={(event) =>
        event.target === event.currentTarget && isPressOutside.current && onClose()
      }
    >
      {isOpen && (
        <div className="kql-saved-content">
          <div className="kql-saved-header">
            <h2 id={headingId}>{heading}</h2>
            <IconButton icon="close" label={closeLabel} onClick={onClose} />
          </div>
          {children}
        </div>
      )}
    </dialog>
  );
}
