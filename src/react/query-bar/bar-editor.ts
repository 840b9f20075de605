import { isolateHistory } from '@codemirror/commands';
import { Compartment, type EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { repeatMessage } from '../../codemirror/checks/message.js';
import {
  checksField,
  getDiagnostics,
  isError,
  showFromCommand,
} from '../../codemirror/checks/state.js';
import { fromHost, rewrite, setQuery } from '../../codemirror/commands/set-query.js';
import { reportErrors } from '../../codemirror/commands/submit.js';
import { openList, rest } from '../../codemirror/effects.js';
import { getHits, isUnsubmitted } from '../../codemirror/hits/state.js';
import { getQuery, isLong } from '../../codemirror/query-state.js';
import type { QueryEditorOptions } from '../../codemirror/settings.js';
import { isOpenField } from '../../codemirror/suggestions/status.js';
import { isInvalid } from '../../codemirror/text-box.js';
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Query } from '../../query/query.js';
import { createQueryHistory, type QueryHistory } from '../../storage/history.js';
import type { StorageError } from '../../storage/storage-error.js';
import {
  configurationOf,
  extensionsOf,
  isSameConfiguration,
  type Configuration,
} from './configuration.js';
import { fitOf, type Fit } from './fit.js';
import { isAlike } from './is-alike.js';
import { isLabelClick } from './label-for.js';
import { queryBarLabels } from './labels.js';
import type { QueryBarProps } from './props.js';
import { replaceBubble } from './replace-bubble.js';
import { SteadyProvider } from './steady-provider.js';
import { ValueSync } from './value-sync.js';

/** What React draws from. */
export interface Snapshot {
  query: Query;
  isOpen?: boolean;
  isInvalid?: boolean;
  isUnsubmitted?: boolean;
  /** What the data says of this very text. */
  diagnosis?: Diagnosis;
  fit?: Fit;
}

/** The elements that React has drawn for an editor. */
export interface Parts {
  root: HTMLElement;
  /** The parent of the editor. */
  host: HTMLElement;
  /** The unseen control that carries the validity in a form. */
  proxy: HTMLInputElement;
}

/** The query of a bar that was given none. */
export const EMPTY_QUERY: Query = { query: '', language: 'kuery' };

/** The editor of one mounted bar. It outlives renders, and always calls the latest callbacks. */
export class BarEditor {
  readonly view: EditorView;
  readonly #compartment = new Compartment();
  readonly #provider = new SteadyProvider();
  readonly #sync: ValueSync;
  readonly #rootNode: Node;
  #configuration: Configuration;
  #history: { key: string | undefined; store?: QueryHistory } = { key: undefined };
  #snapshot: Snapshot | undefined;
  #fit: Fit | undefined;
  readonly #restoreBubble: () => void;
  /** The user's latest edit, until the render that follows it. */
  #edit: Query | undefined;
  readonly #parts: Parts;
  #props: QueryBarProps;
  readonly #initial: Query;
  readonly #onSnapshot: (snapshot: Snapshot) => void;

  constructor(
    parts: Parts,
    props: QueryBarProps,
    initial: Query,
    onSnapshot: (snapshot: Snapshot) => void,
  ) {
    this.#parts = parts;
    this.#props = props;
    this.#initial = initial;
    this.#onSnapshot = onSnapshot;
    this.#configuration = this.#configure(false);
    const view = (this.view = new EditorView({
      doc: initial.query,
      selection: { anchor: initial.query.length },
      parent: parts.host,
      extensions: [
        this.#compartment.of(extensionsOf(this.#configuration)),
        EditorView.updateListener.of(({ view, transactions }) => {
          // An update without a transaction follows a measurement, so reading sizes costs no layout.
          if (!transactions.length) this.#fit = fitOf(view);
          this.#publish(view.state);
        }),
      ],
    }));
    const editor = {
      read: () => getQuery(view.state),
      hasFocus: () => view.hasFocus,
      isComposing: () => view.composing,
      write(query: Query, isAnswer: boolean): void {
        if (!isAnswer || !view.hasFocus) return setQuery(view, query);
        // As typing, it joins the undo step of the key press and keeps the list open.
        const annotations = fromHost.of(true);
        view.dispatch(rewrite(view.state, query), { annotations, userEvent: 'input.type' });
      },
    };
    this.#sync = new ValueSync(editor, props.value);
    this.#rootNode = view.root as Document | ShadowRoot;
    this.#rootNode.addEventListener('click', this.#onClick);
    this.#rootNode.addEventListener('reset', this.#onReset);
    this.#restoreBubble = replaceBubble(parts.proxy, this.#rootNode);
    this.#publish(view.state);
  }

  /** Follows the props of a render that drew `rendered`. */
  update(props: QueryBarProps, rendered: Query | undefined): void {
    const isEcho = !!rendered && rendered === this.#edit;
    if (isEcho) this.#edit = undefined;
    this.#props = props;
    const configuration = this.#configure(isEcho || this.#sync.awaits(props.value));
    if (!isSameConfiguration(configuration, this.#configuration)) {
      this.#configuration = configuration;
      this.view.dispatch({ effects: this.#compartment.reconfigure(extensionsOf(configuration)) });
    }
    this.#sync.rendered(props.value, isEcho);
  }

  focus(): void {
    if (!this.#props.disabled) this.view.focus();
  }

  clear(): void {
    const { view } = this;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length },
      effects: openList.of('focus'),
      annotations: isolateHistory.of('full'),
    });
    view.focus();
  }

  /** Shows why the query cannot be submitted. Returns whether it can be. */
  reportValidity(): boolean {
    const { view } = this;
    const props = this.#props;
    if (!props.required || getQuery(view.state).query.trim()) return reportErrors(view);
    const message = props.labels?.required ?? queryBarLabels.required;
    const diagnostic = {
      from: 0,
      to: 0,
      severity: 'error',
      code: 'required',
      message,
      fixes: [],
    } as const;
    view.dispatch({ effects: [rest.of('command'), showFromCommand.of([diagnostic])] });
    repeatMessage(view);
    return false;
  }

  destroy(): void {
    this.#sync.stop();
    this.#restoreBubble();
    this.#rootNode.removeEventListener('click', this.#onClick);
    this.#rootNode.removeEventListener('reset', this.#onReset);
    this.view.destroy();
  }

  #configure(isEcho: boolean): Configuration {
    const props = this.#props;
    const { historyKey: key } = props;
    if (key !== this.#history.key) {
      const onError = (error: StorageError): void =>
        (this.#props.onStorageError ?? console.warn)(error);
      this.#history = { key, store: key ? createQueryHistory(key, { onError }) : undefined };
    }
    return configurationOf(props, {
      ...this.#callbacks,
      ...(!props.onSubmit && { onSubmit: undefined }),
      ...(!props.onRepair && { onRepair: undefined }),
      container: this.#parts.root,
      language: this.#initial.language,
      provider: this.#provider.follow(props.provider, isEcho),
      history: this.#history.store,
    });
  }

  #publish(state: EditorState): void {
    const { proxy } = this.#parts;
    const { diagnostics, isStale } = state.field(checksField);
    // A form may be submitted at any moment, so its validity does not wait for a pause.
    const current = isStale && proxy.form && !isLong(state) ? getDiagnostics(state) : diagnostics;
    proxy.setCustomValidity(current.find(isError)?.message ?? '');

    const snapshot = {
      query: getQuery(state),
      isOpen: state.field(isOpenField),
      isInvalid: isInvalid(state),
      isUnsubmitted: isUnsubmitted(state),
      diagnosis: getHits(state)?.diagnosis,
      fit: this.#fit,
    };
    if (snapshot.query === this.#snapshot?.query && isAlike(snapshot, this.#snapshot)) return;
    this.#onSnapshot((this.#snapshot = snapshot));
  }

  readonly #callbacks: QueryEditorOptions = {
    onChange: (query) => {
      const { onChange } = this.#props;
      // A parent that is not told of edits cannot reject them, so they stay as a draft.
      if (!onChange) return;
      this.#edit = query;
      this.#sync.edited(query);
      onChange(query);
    },
    onSubmit: (query, submission) => {
      if (this.reportValidity()) this.#props.onSubmit?.(query, submission);
    },
    onDiagnostics: (diagnostics) => this.#props.onDiagnostics?.(diagnostics),
    onRepair: (repair) => this.#props.onRepair?.(repair),
  };

  readonly #onClick = (event: Event): void => {
    if (isLabelClick(event, this.#props.id)) this.focus();
  };

  readonly #onReset = ({ target, defaultPrevented }: Event): void => {
    const { value, defaultValue = EMPTY_QUERY } = this.#props;
    if (target === this.#parts.proxy.form && !defaultPrevented)
      setQuery(this.view, value ?? defaultValue);
  };
}
