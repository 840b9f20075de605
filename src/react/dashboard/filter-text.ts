import type { Filter } from '../../query/filter.js';
import { describeFilter } from '../../search-context/describe-filter.js';
import type { FilterPillsLabels } from './filter-labels.js';

/** The words of a pill, before its own negation. */
export interface FilterText {
  /** With its colon, if values follow. */
  field?: string;
  test: string;
}

const MAX_VALUES = 4;

/** Quotes a value that would otherwise be invisible, or lose its outer spaces. */
const visible = (value: string): string => (value && value === value.trim() ? value : `"${value}"`);

/** The words of a pill on one line. */
export const oneLine = ({ field, test }: FilterText): string => (field ? `${field} ${test}` : test);

/** Puts a filter into words. */
export function filterText(filter: Filter, labels: FilterPillsLabels): FilterText {
  const alias = filter.meta?.alias;
  if (alias && typeof alias === 'string') return { test: alias };

  const about = describeFilter(filter);
  switch (about.type) {
    case 'values': {
      const rest = about.values.length - MAX_VALUES;
      const shown = about.values.slice(0, MAX_VALUES).map(visible);
      if (rest > 0) shown.push(labels.more(rest));
      return { field: `${about.field}:`, test: shown.join(` ${labels.or} `) };
    }
    case 'range': {
      const ends = about.ends.map(({ operator, value }) => `${operator} ${value}`);
      return { field: about.field, test: ends.join(` ${labels.and} `) };
    }
    case 'exists':
      return { field: about.field, test: labels.exists };
    case 'area':
      return { field: about.field, test: labels.inArea };
    case 'combined': {
      const parts = about.filters
        .filter(({ meta }) => !meta?.disabled)
        .map(
          (part) =>
            `${part.meta?.negate ? `${labels.not} ` : ''}(${oneLine(filterText(part, labels))})`,
        );
      return { test: parts.join(` ${labels[about.relation]} `) };
    }
    case 'custom':
      return { test: about.json };
  }
}
