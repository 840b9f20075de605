import type { ButtonHTMLAttributes, ReactElement, Ref } from 'react';
import { keepFocus } from '../../codemirror/dom/element.js';

const ICONS = {
  clear: 'M4.5 4.5l7 7m0-7l-7 7',
  language: 'M3 5.5h10L10.5 3M13 10.5H3L5.5 13',
  format: 'M2.5 3.5h11M6 6.5h7.5M6 9.5h5M2.5 12.5h8',
  expand: 'M4 3.5l4 4 4-4M4 8.5l4 4 4-4',
  help: 'M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM6.1 6.4C6.2 4 9.9 4 9.9 6.3 9.9 7.7 8 7.6 8 9m0 2.4v.1',
  breakdown: 'M2.5 13.5h11M4.5 11V7.5M8 11V3M11.5 11V5.5',
  submit: 'M7 2.2a4.8 4.8 0 100 9.6 4.8 4.8 0 000-9.6zm3.6 8.4L14 14',
};

interface ControlProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** Chooses the icon and the class. */
  kind: keyof typeof ICONS;
  /** The accessible name, and the tooltip unless there is a `title`. */
  label: string;
  /** A ref to the button. React 18 would not pass on one named `ref`. */
  buttonRef?: Ref<HTMLButtonElement>;
}

/** A button in the bar. Pressing it with a pointer leaves the focus where it is. */
export function Control(props: ControlProps): ReactElement {
  const { kind, label, title = label, buttonRef, children, ...rest } = props;
  return (
    <button
      {...rest}
      ref={buttonRef}
      type="button"
      className={`kql-control kql-${kind}`}
      aria-label={label}
      title={title}
      onMouseDown={keepFocus}
    >
      {children}
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[kind]} />
      </svg>
    </button>
  );
}
