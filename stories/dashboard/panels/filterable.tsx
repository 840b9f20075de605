import type { FilterValue, Search } from 'kql-query-bar';
import type { MouseEvent, ReactElement } from 'react';

interface FilterableProps {
  search: Search;
  field: string;
  /** No values filter on whether the field exists. */
  values: readonly FilterValue[];
}

/** A value with buttons to filter for it and to filter it out. */
export function Filterable({ search, field, values }: FilterableProps): ReactElement {
  const text = values.join(', ');
  const name = `${field}: ${text || 'no value'}`;

  function button(label: string, sign: string, filter: Search['filterFor']): ReactElement {
    const onClick = ({ currentTarget }: MouseEvent): void => {
      // The new results may not hold this button, so the panel takes over the focus.
      currentTarget.closest('section')?.focus({ preventScroll: true });
      filter(field, values);
    };
    return (
      <button type="button" aria-label={`${label} ${name}`} title={label} onClick={onClick}>
        {sign}
      </button>
    );
  }

  return (
    <span className="filterable">
      <bdi>{text || '–'}</bdi>
      <span className="filterable-buttons">
        {button('Filter for', '+', search.filterFor)}
        {button('Filter out', '−', search.filterOut)}
      </span>
    </span>
  );
}
