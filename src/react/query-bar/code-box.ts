import { isolateHistory } from '@codemirror/commands';
import { Compartment, type EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { repeatMessage } from '../../codemirror/checks/message.js';
import {
  checksField,
  knownDiagnostics,
  isError,
  showFromCommand,
} from '../../codemirror/checks/state.js';
import { formatQuery } from '../../codemirror/commands/format.js';
import { fromHost, rewrite, setQuery } from '../../codemirror/commands/set-query.js';
import { reportErrors, submitAsTyped } from '../../codemirror/commands/submit.js';
import { switchLanguage } from '../../codemirror/commands/switch-language.js';
import { openList, rest } from '../../codemirror/effects.js';
import { getHits, isUnsubmitted } from '../../codemirror/hits/state.js';
import { getQuery, isLong } from '../../codemirror/query-state.js';
import type { QueryEditorOptions } from '../../codemirror/settings.js';
import { closeSuggestions } from '../../codemirror/suggestions/commands.js';
import { isOpenField } from '../../codemirror/suggestions/status.js';
import { isInvalid } from '../../codemirror/text-box.js';
import type { Language, Query } from '../../query/query.js';
import { createQueryHistory, type QueryHistory } from '../../storage/history.js';
import type { StorageError } from '../../storage/storage-error.js';
import {
  configurationOf,
  extensionsOf,
  isSameConfiguration,
  type Configuration,
} from './configuration.js';
import { rowStore } from './custom-rows.js';
import { fitOf, type Fit } from './fit.js';
import { isAlike } from './is-alike.js';
import { queryBarLabels } from './labels.js';
import { SteadyProvider } from './steady-provider.js';
import type { BarCommand, Handover, Snapshot, TextBox, Wiring } from './text-box.js';

/** The CodeMirror editor of a bar. It always calls the latest callbacks. */
export class CodeBox implements TextBox {
  readonly view: EditorView;
  readonly #wiring: Wiring;
  readonly #firstLanguage: Language;
  readonly #compartment = new Compartment();
  readonly #provider = new SteadyProvider();
  #configuration: Configuration;
  #history: { key: string | undefined; store?: QueryHistory } = { key: undefined };
  #snapshot: Snapshot | undefined;
  #fit: Fit | undefined;

  constructor(wiring: Wiring, { query, selection }: Handover) {
    this.#wiring = wiring;
    this.#firstLanguage = query.language;
    this.#configuration = this.#configurationNow(false);
    const end = query.query.length;
    this.view = new EditorView({
      doc: query.query,
      selection: { anchor: selection?.from ?? end, head: selection?.to ?? end },
      parent: wiring.parts.host,
      extensions: [
        this.#compartment.of(extensionsOf(this.#configuration)),
        rowStore,
        EditorView.updateListener.of(({ view, transactions }) => {
          // An update without a transaction follows a measurement, so reading sizes costs no layout.
          if (!transactions.length) this.#fit = fitOf(view);
          this.#publish(view.state);
        }),
      ],
    });
    this.#publish(this.view.state);
  }

  read(): Query {
    return getQuery(this.view.state);
  }

  write(query: Query, isAnswer: boolean): void {
    const { view } = this;
    if (!isAnswer || !view.hasFocus) return setQuery(view, query);
    // As typing, it joins the undo step of the key press and keeps the list open.
    const annotations = fromHost.of(true);
    view.dispatch(rewrite(view.state, query), { annotations, userEvent: 'input.type' });
  }

  hasFocus(): boolean {
    return this.view.hasFocus;
  }

  isComposing(): boolean {
    return this.view.composing;
  }

  configure(isEcho: boolean): void {
    const configuration = this.#configurationNow(isEcho);
    if (isSameConfiguration(configuration, this.#configuration)) return;
    this.#configuration = configuration;
    this.view.dispatch({ effects: this.#compartment.reconfigure(extensionsOf(configuration)) });
  }

  focus(): void {
    this.view.focus();
  }

  blur(): void {
    this.view.contentDOM.blur();
  }

  run(command: BarCommand): void {
    const { view } = this;
    if (command.name === 'submit') submitAsTyped(view, command.query);
    else if (command.name === 'switchLanguage') switchLanguage(view, command.language);
    else if (command.name === 'format') formatQuery(view);
    else if (command.name === 'clear') this.#clear();
    else if (!this.#reportIfMissing(this.read())) reportErrors(view);
  }

  closeSuggestions(): boolean {
    return closeSuggestions(this.view);
  }

  destroy(): Handover {
    this.view.destroy();
    return { query: this.read() };
  }

  #clear(): void {
    const { view } = this;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length },
      effects: openList.of('focus'),
      annotations: isolateHistory.of('full'),
    });
    view.focus();
  }

  /** Asks for a query if one is required and this one is blank. Returns whether it is. */
  #reportIfMissing({ query }: Query): boolean {
    const { required, labels } = this.#wiring.props();
    if (!required || query.trim()) return false;
    const message = labels?.required ?? queryBarLabels.required;
    const diagnostic = {
      from: 0,
      to: 0,
      severity: 'error',
      code: 'required',
      message,
      fixes: [],
    } as const;
    this.view.dispatch({ effects: [rest.of('command'), showFromCommand.of([diagnostic])] });
    repeatMessage(this.view);
    return true;
  }

  #configurationNow(isEcho: boolean): Configuration {
    const { parts, props: latest } = this.#wiring;
    const props = latest();
    const { historyKey: key } = props;
    if (key !== this.#history.key) {
      const onError = (error: StorageError): void =>
        (latest().onStorageError ?? console.warn)(error);
      this.#history = { key, store: key ? createQueryHistory(key, { onError }) : undefined };
    }
    return configurationOf(props, {
      ...this.#callbacks,
      ...(!props.onSubmit && { onSubmit: undefined }),
      ...(!props.onRepair && { onRepair: undefined }),
      ...(!props.getSuggestions && { getSuggestions: undefined }),
      container: parts.root,
      language: this.#firstLanguage,
      provider: this.#provider.follow(props.provider, isEcho),
      history: this.#history.store,
    });
  }

  #publish(state: EditorState): void {
    const { proxy } = this.#wiring.parts;
    const { diagnostics, isStale } = state.field(checksField);
    // A form may be submitted at any moment, so its validity does not wait for a pause.
    const current = isStale && proxy.form && !isLong(state) ? knownDiagnostics(state) : diagnostics;
    proxy.setCustomValidity(current.find(isError)?.message ?? '');

    const snapshot = {
      query: getQuery(state),
      view: this.view,
      isOpen: state.field(isOpenField),
      isInvalid: isInvalid(state),
      isUnsubmitted: isUnsubmitted(state),
      diagnosis: getHits(state)?.diagnosis,
      fit: this.#fit,
    };
    if (snapshot.query === this.#snapshot?.query && isAlike(snapshot, this.#snapshot)) return;
    this.#wiring.onSnapshot((this.#snapshot = snapshot));
  }

  readonly #callbacks: QueryEditorOptions = {
    onChange: (query) => this.#wiring.onEdit(query),
    onSubmit: (query, submission) => {
      if (!this.#reportIfMissing(query)) this.#wiring.props().onSubmit?.(query, submission);
    },
    onDiagnostics: (diagnostics) => this.#wiring.props().onDiagnostics?.(diagnostics),
    onRepair: (repair) => this.#wiring.props().onRepair?.(repair),
    getSuggestions: (suggestions, context) =>
      this.#wiring.props().getSuggestions?.(suggestions, context) ?? suggestions,
  };
}
