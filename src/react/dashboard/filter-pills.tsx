import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Filter } from '../../query/filter.js';
import { withMeta } from '../../search-context/edit-filters.js';
import { IconButton } from '../parts/icon-button.js';
import { withLabels, type PartProps } from '../parts/part-props.js';
import { PartRoot } from '../parts/part-root.js';
import { filterPillsLabels, type FilterPillsLabels } from './filter-labels.js';
import { filterPillsStyles } from './filter-pills-styles.js';
import { filterText, oneLine } from './filter-text.js';

/** The props of `FilterPills`. */
export interface FilterPillsProps extends PartProps<FilterPillsLabels> {
  /** The filters, in any shape that Kibana or OpenSearch Dashboards store. */
  filters: readonly Filter[];
  /** Gets the whole new list. Without it, the pills have no buttons. */
  onChange?: (filters: Filter[]) => void;
}

interface PillsProps extends FilterPillsProps {
  styles: () => string;
  /** Makes the text of each pill a button. */
  opener?: { label(filter: string): string; open(anchor: Element, filter: Filter): void };
  /** Follows the pills. */
  children?: ReactNode;
}

interface PillProps extends Pick<PillsProps, 'opener'> {
  filter: Filter;
  labels: FilterPillsLabels;
  /** Gets the changed filter, or nothing when it is removed. */
  onEdit: ((filter?: Filter) => void) | undefined;
}

const MAX_LENGTH = 160;
const MAX_TOOLTIP_LENGTH = 2000;

const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;

function Pill({ filter, labels, opener, onEdit }: PillProps): ReactElement {
  const negate = Boolean(filter.meta?.negate);
  const disabled = Boolean(filter.meta?.disabled);
  const { field, test } = filterText(filter, labels);
  const shown = shortened(test, MAX_LENGTH);
  const name = oneLine({ field, test: shown });
  const Text = disabled ? 's' : 'span';
  const text = (
    <Text
      className="kql-filter-text"
      title={shown === test ? undefined : shortened(test, MAX_TOOLTIP_LENGTH)}
    >
      {negate && <span className="kql-filter-not">{labels.not} </span>}
      <bdi>
        {field && <span className="kql-filter-field">{field} </span>}
        <bdi>{shown}</bdi>
      </bdi>
    </Text>
  );
  return (
    <li
      className="kql-filter"
      data-negated={negate ? '' : undefined}
      data-disabled={disabled ? '' : undefined}
    >
      {opener ? (
        <button
          type="button"
          className="kql-filter-edit"
          aria-label={opener.label(negate ? `${labels.not} ${name}` : name)}
          aria-haspopup="dialog"
          onClick={({ currentTarget }) => opener.open(currentTarget, filter)}
        >
          {text}
        </button>
      ) : (
        text
      )}
      {onEdit && (
        <>
          <IconButton
            icon="negate"
            label={labels.negate(name)}
            aria-pressed={negate}
            onClick={() => onEdit(withMeta(filter, { negate: !negate }))}
          />
          <IconButton
            icon="disable"
            label={labels.disable(name)}
            aria-pressed={disabled}
            onClick={() => onEdit(withMeta(filter, { disabled: !disabled }))}
          />
          <IconButton icon="close" label={labels.remove(name)} onClick={() => onEdit()} />
        </>
      )}
    </li>
  );
}

/** The pills, with room for an editor that they do not import. */
export function Pills(props: PillsProps): ReactElement {
  const { filters, onChange, styles, opener, children, ...part } = props;
  const root = useRef<HTMLDivElement>(null);
  const labels = withLabels(filterPillsLabels, part.labels);
  // The count is news only once it has changed.
  const [firstCount, setFirstCount] = useState<number | undefined>(filters.length);
  if (firstCount !== undefined && firstCount !== filters.length) setFirstCount(undefined);

  /** Pills are keyed by place, so the focus stays put unless its place goes. */
  function keepFocus(lastIndex: number): void {
    const buttons = root.current?.querySelectorAll<HTMLElement>('.kql-filter button:last-child');
    (buttons?.[lastIndex] ?? root.current)?.focus({ preventScroll: true });
  }

  function edit(index: number, changed: Filter | undefined): void {
    if (!changed && index === filters.length - 1) keepFocus(index - 1);
    onChange?.(
      filters
        .map((filter, at) => (at === index ? changed : filter))
        .filter((filter) => filter !== undefined),
    );
  }

  function removeAll(): void {
    keepFocus(-1);
    onChange?.([]);
  }

  return (
    <PartRoot
      name="kql-filters"
      styles={styles}
      given={part}
      rootRef={root}
      role="group"
      aria-label={labels.filters}
      tabIndex={-1}
      data-empty={filters.length ? undefined : ''}
    >
      {filters.length > 0 && (
        <ul role="list">
          {filters.map((filter, index) => (
            <Pill
              key={index}
              filter={filter}
              labels={labels}
              opener={opener}
              onEdit={onChange && ((changed) => edit(index, changed))}
            />
          ))}
        </ul>
      )}
      {children}
      {onChange && filters.length > 1 && (
        <button type="button" className="kql-part-link" onClick={removeAll}>
          {labels.removeAll}
        </button>
      )}
      <span className="kql-part-unseen" role="status">
        {firstCount === undefined && labels.count(filters.length)}
      </span>
    </PartRoot>
  );
}

/**
 * Shows filters as pills, each with buttons to negate, disable or remove it. `FilterBar` adds an editor.
 *
 * @example
 * <FilterPills filters={search.filters} onChange={(filters) => search.update({ filters })} />;
 */
export function FilterPills(props: FilterPillsProps): ReactElement {
  return <Pills {...props} styles={filterPillsStyles} />;
}
