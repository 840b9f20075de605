import {
  useId,
  useRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { follow, visibleEdges } from '../../codemirror/dom/follow.js';
import { useBrowserLayoutEffect } from '../query-bar/use-styles.js';
import { IconButton } from './icon-button.js';

interface ModalProps {
  /** The start of its classes. */
  name: string;
  isOpen: boolean;
  /** What it hangs from. Without one, its styles place it. */
  anchor?: Element;
  /** Whether it holds something typed, which a stray click beside it must not discard. */
  hasDraft?: boolean;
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

const GAP = 6;

/** Puts the dialog under its anchor. With too little room it covers that, so that its buttons stay in view. */
function place(dialog: HTMLElement, anchor: Element): void {
  const edges = anchor.getBoundingClientRect();
  const screen = visibleEdges(dialog);
  dialog.style.maxHeight = `${screen.bottom - screen.top - 2 * GAP}px`;
  const { offsetWidth: width, offsetHeight: height } = dialog;
  const left = getComputedStyle(dialog).direction === 'rtl' ? edges.right - width : edges.left;
  dialog.style.left = `${Math.max(screen.left + GAP, Math.min(left, screen.right - width - GAP))}px`;
  dialog.style.top = `${Math.max(screen.top + GAP, Math.min(edges.bottom + GAP, screen.bottom - height - GAP))}px`;
}

/** A modal `<dialog>`, which no parent can clip. Escape and a click beside it close it. */
export function Modal(props: ModalProps): ReactElement {
  const { name, isOpen, anchor, hasDraft, heading, closeLabel, onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const isPressOutside = useRef(false);
  const headingId = useId();

  useBrowserLayoutEffect(() => {
    const element = dialog.current;
    if (!element || element.open === isOpen) return;
    if (!isOpen) return element.close();
    element.showModal();
  }, [isOpen]);

  useBrowserLayoutEffect(() => {
    const element = dialog.current;
    if (!element || !isOpen) return undefined;
    if (anchor) place(element, anchor);
    // On a touch screen, a focused field would cover the rest with the keyboard.
    // jsdom has no `matchMedia`.
    if (!window.matchMedia?.('(pointer: coarse)').matches) {
      element.querySelector<HTMLElement>('input,textarea')?.focus();
    }
    return anchor && follow(element, () => place(element, anchor));
  }, [isOpen, anchor]);

  return (
    <dialog
      ref={dialog}
      className={`${name}-dialog`}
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
        event.target === event.currentTarget && isPressOutside.current && !hasDraft && onClose()
      }
    >
      {isOpen && (
        <div className={`${name}-content`}>
          <div className={`${name}-header`}>
            <h2 id={headingId}>{heading}</h2>
            <IconButton icon="close" label={closeLabel} onClick={onClose} />
          </div>
          {children}
        </div>
      )}
    </dialog>
  );
}
