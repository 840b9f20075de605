import { useState, type ReactElement } from 'react';
import type { QueryOptions } from '../../dsl/options.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import type { Filter, TimeRange } from '../../query/filter.js';
import { filterIdentity } from '../../search-context/describe-filter.js';
import { addFilters, withMeta } from '../../search-context/edit-filters.js';
import { canonicalJson } from '../../storage/shapes.js';
import { Pills } from '../dashboard/filter-pills.js';
import { Icon } from '../parts/icon-button.js';
import { Modal } from '../parts/modal.js';
import { withLabels, type PartProps } from '../parts/part-props.js';
import { draftOf, type Draft } from './draft.js';
import { FilterEditor } from './filter-editor.js';
import { filterBarLabels, type FilterBarLabels } from './labels.js';
import { filterBarStyles } from './styles.js';

/** The props of `FilterBar`. */
export interface FilterBarProps extends PartProps<FilterBarLabels> {
  /** The filters, in any shape that Kibana or OpenSearch Dashboards store. */
  filters: readonly Filter[];
  /** Gets the whole new list. */
  onChange: (filters: Filter[]) => void;
  /** Supplies the fields and values to suggest and to check against. */
  provider?: IndexPatternProvider;
  /** The time range of the search. With the other filters, it narrows the suggested values. */
  timeRange?: TimeRange;
  /** The bar's options, of which the policy and the messages apply here. */
  options?: QueryOptions;
}

interface Editing {
  /** Absent for a new filter. */
  original?: Filter;
  anchor: Element;
  draft: Draft;
  isTouched?: boolean;
}

/** The host may have changed the list, or made it anew, while the editor was open. */
function positionOf(original: Filter | undefined, filters: readonly Filter[]): number {
  if (!original) return -1;
  if (filters.includes(original)) return filters.indexOf(original);
  const json = canonicalJson(original);
  return filters.findIndex((filter) => canonicalJson(filter) === json);
}

/** Adds a filter. One that makes the same test takes on its label. */
function withAdded(filters: readonly Filter[], added: Filter): Filter[] {
  const alias = added.meta?.alias;
  const identity = filterIdentity(added);
  return addFilters(filters, [added]).map((filter) =>
    alias && filterIdentity(filter) === identity ? withMeta(filter, { alias }) : filter,
  );
}

/**
 * Filter pills with an editor: a button adds a filter, and a click on a pill edits it.
 *
 * @example
 * <FilterBar filters={filters} onChange={setFilters} provider={provider} />;
 */
export function FilterBar(props: FilterBarProps): ReactElement {
  const { filters, onChange, provider, timeRange, options, ...part } = props;
  const labels = withLabels(filterBarLabels, part.labels);
  const [editing, setEditing] = useState<Editing>();
  const position = positionOf(editing?.original, filters);
  const close = (): void => setEditing(undefined);
  const open = (anchor: Element, original?: Filter): void =>
    setEditing({ original, anchor, draft: draftOf(original) });

  function save(filter: Filter): void {
    close();
    if (position < 0) onChange(withAdded(filters, filter));
    else if (filter !== editing?.original) onChange(filters.with(position, filter));
  }

  return (
    <Pills
      {...part}
      filters={filters}
      onChange={onChange}
      styles={filterBarStyles}
      opener={{ label: labels.edit, open }}
    >
      <button
        type="button"
        className="kql-part-link kql-filter-add"
        aria-haspopup="dialog"
        onClick={({ currentTarget }) => open(currentTarget)}
      >
        <Icon name="add" />
        {labels.add}
      </button>
      <Modal
        name="kql-filter"
        isOpen={Boolean(editing)}
        anchor={editing?.anchor}
        heading={editing?.original ? labels.editHeading : labels.add}
        closeLabel={labels.close}
        hasDraft={editing?.isTouched}
        onClose={close}
      >
        {editing && (
          <FilterEditor
            draft={editing.draft}
            onChange={(draft) => setEditing({ ...editing, draft, isTouched: true })}
            onSave={save}
            onCancel={close}
            provider={provider}
            options={{ ...options, timeRange, filters: filters.filter((_, at) => at !== position) }}
            labels={labels}
            nonce={part.nonce}
          />
        )}
      </Modal>
    </Pills>
  );
}
