import { useCallback, useRef, useState, type ReactElement } from 'react';
import type { QueryOptions } from '../../dsl/options.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import type { Query } from '../../query/query.js';
import { localSavedQueryStore } from '../../storage/local-store.js';
import type { SavedQuery, SavedQueryStore, SavedSearch } from '../../storage/saved-query.js';
import { Icon } from '../parts/icon-button.js';
import { Modal } from '../parts/modal.js';
import { withLabels, type PartProps } from '../parts/part-props.js';
import { PartRoot } from '../parts/part-root.js';
import { savedQueriesLabels, type SavedQueriesLabels } from './labels.js';
import type { Notice } from './notice.js';
import { OpenedQuery } from './opened-query.js';
import { errorIn } from './query-error.js';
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
  /** The bar's provider, to find the errors that depend on fields. */
  provider?: IndexPatternProvider;
  /** The bar's options, to find the errors that depend on them, such as a policy's. */
  options?: QueryOptions;
  /** Shows only an icon, without a border, to sit in the bar's `actions`. */
  compact?: boolean;
  /** Disables the button. */
  disabled?: boolean;
}

/** The query that was last opened or saved. It has no `saved` while it is deleted, which can be undone. */
interface Opened {
  id: string;
  saved: SavedQuery | undefined;
  store: SavedQueryStore;
  /** The key of the store, if it has one. Under another key, the query is not open. */
  key: string | undefined;
}

/**
 * A button and its dialog, to save, open, rename, delete, export and import queries. It shows the
 * name of the one that is open, with a button to update it.
 *
 * @example
 * <SavedQueries store="logs" current={{ query }} onOpen={(saved) => setQuery(saved.query)} />;
 */
export function SavedQueries(props: SavedQueriesProps): ReactElement {
  const { store, current, onOpen, provider, options, compact, disabled } = props;
  const root = useRef<HTMLDivElement>(null);
  const labels = withLabels<Required<SavedQueriesLabels>>(savedQueriesLabels, props.labels);
  // The store is taken when the dialog opens, so one that is written inline is not read again.
  const [openStore, setOpenStore] = useState<SavedQueryStore>();
  const [title, setTitle] = useState('');
  const [firstNotice, setFirstNotice] = useState<Notice>({});
  const [opened, setOpened] = useState<Opened>();
  const key = typeof store === 'string' ? store : undefined;
  const close = (): void => setOpenStore(undefined);
  const check = (query: Query) => errorIn(query, provider, options);
  const remember = (saved: SavedQuery): void =>
    setOpened(openStore && { id: saved.id, saved, store: openStore, key });
  const follow = useCallback((queries: readonly SavedQuery[]) => {
    setOpened((last) => last && { ...last, saved: queries.find(({ id }) => id === last.id) });
  }, []);

  function show(notice: Notice = {}): void {
    setFirstNotice(notice);
    setOpenStore(typeof store === 'string' ? localSavedQueryStore(store) : store);
  }

  function leave(): void {
    root.current?.querySelector('button')?.focus();
    setOpened(undefined);
  }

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
        className={compact ? 'kql-part-tool' : 'kql-part-button'}
        aria-haspopup="dialog"
        aria-label={compact ? labels.savedQueries : undefined}
        title={compact ? labels.savedQueries : undefined}
        disabled={disabled}
        onClick={() => show()}
      >
        <Icon name="bookmark" />
        {!compact && labels.savedQueries}
      </button>
      {opened?.saved && opened.key === key && (
        <OpenedQuery
          key={opened.id}
          opened={opened.saved}
          current={current}
          store={typeof store === 'string' ? opened.store : store}
          labels={labels}
          disabled={disabled}
          check={check}
          onStored={(saved) =>
            setOpened((last) => (last?.id === saved.id ? { ...last, saved } : last))
          }
          onProblem={show}
          onLeave={leave}
        />
      )}
      <Modal
        name="kql-saved"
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
            firstNotice={firstNotice}
            openedId={opened?.id}
            check={check}
            onSaved={remember}
            onRead={follow}
            title={title}
            onTitleChange={setTitle}
            onOpen={(saved) => {
              remember(saved);
              close();
              onOpen(saved);
            }}
          />
        )}
      </Modal>
    </PartRoot>
  );
}
