import { useRef, useState, type ReactElement } from 'react';
import { localSavedQueryStore } from '../../storage/local-store.js';
import type { SavedQuery, SavedQueryStore, SavedSearch } from '../../storage/saved-query.js';
import { Icon } from '../parts/icon-button.js';
import { withLabels, type PartProps } from '../parts/part-props.js';
import { PartRoot } from '../parts/part-root.js';
import { savedQueriesLabels, type SavedQueriesLabels } from './labels.js';
import { Modal } from './modal.js';
import { SavedPanel } from './saved-panel.js';
import { savedQueriesStyles } from './styles.js';

/** The props of `SavedQueries`. */
export interface SavedQueriesProps extends PartProps<SavedQueriesLabels> {
  /** Where the queries are kept: a key for `localStorage`, or a store of your own. */
  store: string | SavedQueryStore;
  /** What Save stores: the query, and any of filters, index pattern and time range. */
  current: SavedSearch;
  /** Gets the saved query that the user picked. */
  onOpen: (saved: SavedQuery) => void;
  /** Shows only an icon, without a border, to sit in the bar's `actions`. */
  compact?: boolean;
  /** Disables the button. */
  disabled?: boolean;
}

/** A button and its dialog, to save, open, rename, delete, export and import queries. */
export function SavedQueries(props: SavedQueriesProps): ReactElement {
  const { store, current, onOpen, compact, disabled } = props;
  const root = useRef<HTMLDivElement>(null);
  const labels = withLabels(savedQueriesLabels, props.labels);
  // The store is taken when the dialog opens, so one that is written inline is not read again.
  const [openStore, setOpenStore] = useState<SavedQueryStore>();
  const [title, setTitle] = useState('');
  const close = (): void => setOpenStore(undefined);

  return (
    <PartRoot
      name="kql-saved"
      styles={savedQueriesStyles}
      given={props}
      rootRef={root}
      data-open={openStore ? '' : undefined}
    >
      <button
        type="button"
        className={compact ? 'kql-part-tool' : 'kql-saved-button'}
        aria-haspopup="dialog"
        aria-label={compact ? labels.savedQueries : undefined}
        title={compact ? labels.savedQueries : undefined}
        disabled={disabled}
        onClick={() =>
          setOpenStore(typeof store === 'string' ? localSavedQueryStore(store) : store)
        }
      >
        <Icon name="bookmark" />
        {!compact && labels.savedQueries}
      </button>
      <Modal
        isOpen={Boolean(openStore)}
        heading={labels.savedQueries}
        closeLabel={labels.close}
        onClose={close}
      >
        {openStore && (
          <SavedPanel
            store={openStore}
            current={current}
            labels={labels}
            title={title}
            onTitleChange={setTitle}
            onOpen={(saved) => {
              close();
              onOpen(saved);
            }}
          />
        )}
      </Modal>
    </PartRoot>
  );
}
