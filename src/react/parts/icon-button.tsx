import type { ComponentProps, ReactElement } from 'react';

/** The outlines of the icons, on a grid of 16. */
const PATHS = {
  add: 'M8 3v10M3 8h10',
  bookmark: 'M4 2.5h8v11l-4-3-4 3z',
  close: 'm4 4 8 8m0-8-8 8',
  disable: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M3 13.5l10-11',
  negate: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M5.5 8h5',
  rename: 'm2.5 13.5.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zm7-9.5L12 6.5',
  trash: 'M2.5 4.5h11m-7.5 0v-2h4v2m-6 0 .6 9h6.8l.6-9',
};

/** A picture beside or in place of a label. Screen readers pass over it. */
export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="kql-part-icon" viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'ref'> {
  icon: keyof typeof PATHS;
  /** The accessible name, and the tooltip. */
  label: string;
}

/** A button that shows only an icon. */
export function IconButton({ icon, label, ...props }: IconButtonProps): ReactElement {
  return (
    <button type="button" className="kql-part-tool" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  );
}
