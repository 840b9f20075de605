import { pickedCompletion, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { LanguageSupport, language as languageFacet } from '@codemirror/language';
import { linter, type Action, type Diagnostic as LintDiagnostic } from '@codemirror/lint';
import { Prec, type EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { validate } from '../check/validate.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import type { IndexPatternProvider } from '../index-pattern/provider.js';
import { refusal } from '../languages/read.js';
import type { Fix } from '../query/diagnostic.js';
import type { Language, Query } from '../query/query.js';
import type { SuggestOptions } from '../suggest/input.js';
import { suggest } from '../suggest/suggest.js';
import type { Suggestion } from '../suggest/suggestion.js';
import { editorLanguages } from './language.js';
import { labelsOf, matchOffsets, writing } from './suggestions/completion.js';
import { unparsed } from './unparsed.js';
import { variableSupport } from './variables.js';

/** The options of `queryLanguage` and of its two sources. */
export interface QueryLanguageOptions {
  /** The language of the text. Default `kuery`. */
  language?: Language;
  /** Supplies the fields and values to suggest and to check against. Without it, only keywords are suggested. */
  provider?: IndexPatternProvider;
  /** How the query is checked and completed: time zone, limits, policy, messages and so on. */
  options?: Omit<SuggestOptions, 'signal'>;
}

/** The icons that CodeMirror has for completions. */
const ICONS: Record<Suggestion['kind'], string> = {
  field: 'property',
  operator: 'type',
  value: 'constant',
  keyword: 'keyword',
  history: 'text',
};

const NO_FIELDS: IndexPattern = { title: '', fields: [] };
const patterns = new WeakMap<IndexPatternProvider, Promise<IndexPattern>>();

/** Asks a provider for its fields once, and again after a failure. */
function patternOf(provider: IndexPatternProvider | undefined): Promise<IndexPattern> {
  if (!provider) return Promise.resolve(NO_FIELDS);
  let pattern = patterns.get(provider);
  if (!pattern) {
    patterns.set(provider, (pattern = provider.getIndexPattern()));
    pattern.catch(() => patterns.delete(provider));
  }
  return pattern;
}

const queryOf = (state: EditorState, language: Language = 'kuery'): Query => ({
  query: state.doc.toString(),
  language,
});

function completionOf(suggestion: Suggestion): Completion {
  const { kind, label, description, field, count } = suggestion;
  return {
    ...labelsOf(label),
    type: suggestion.variable === undefined ? ICONS[kind] : 'variable',
    detail: field ? field.type : (count?.toLocaleString() ?? description),
    info: field?.description,
    apply: (view, completion) =>
      view.dispatch({ ...writing(suggestion), annotations: pickedCompletion.of(completion) }),
  };
}

/** Suggests fields, operators, values and keywords, for `autocompletion({ override })` or language data. */
export function queryCompletionSource({
  language,
  provider,
  options,
}: QueryLanguageOptions = {}): CompletionSource {
  let withData: Promise<string[]> | undefined;
  const cached: IndexPatternProvider = {
    getIndexPattern: () => patternOf(provider),
    getValues: provider?.getValues?.bind(provider),
    getFieldsWithData: () => (withData ??= provider?.getFieldsWithData?.() ?? Promise.resolve([])),
  };
  return async (context) => {
    const controller = new AbortController();
    const { signal } = controller;
    context.addEventListener('abort', () => controller.abort(), { onDocChange: true });
    const query = queryOf(context.state, language);
    // Only an abort makes `suggest` reject.
    const suggestions = await suggest(query, context.pos, cached, { ...options, signal }).catch(
      () => [],
    );
    if (!suggestions[0]) return null;
    const matches = new Map(suggestions.map((each) => [completionOf(each), matchOffsets(each)]));
    return {
      from: Math.min(suggestions[0].from, context.pos),
      options: [...matches.keys()],
      filter: false,
      getMatch: (completion) => matches.get(completion) ?? [],
      // The suggestions hold offsets, which an edit makes wrong.
      map: () => null,
    };
  };
}

function actionOf({ label, changes }: Fix, checked: EditorState): Action {
  return {
    name: label,
    apply(view) {
      // After an edit the offsets of the fix are wrong, and the next check replaces it.
      if (view.state.doc.eq(checked.doc)) view.dispatch({ changes, userEvent: 'input.fix' });
    },
  };
}

type LintSource = (view: Pick<EditorView, 'state'>) => Promise<LintDiagnostic[]>;

function lintSource({ language, provider, options }: QueryLanguageOptions): LintSource {
  return async ({ state }) => {
    // Without its fields, a query is still checked for everything else.
    const pattern = await patternOf(provider).catch((error) => void options?.onError?.(error));
    const diagnostics = validate(queryOf(state, language), provider && pattern, options);
    return diagnostics.map(({ from, to, severity, code, message, fixes }) => {
      const actions = fixes.map((fix) => actionOf(fix, state));
      return { from, to, severity, source: code, message, actions };
    });
  };
}

/** The states that a host's own `queryLintSource` has checked, which need no second report. */
const linted = new WeakSet<EditorState>();

/** Gives the diagnostics of the text, with each fix as an action, for `linter` of `@codemirror/lint`. */
export function queryLintSource(config: QueryLanguageOptions = {}): LintSource {
  const lint = lintSource(config);
  return (view) => {
    linted.add(view.state);
    return lint(view);
  };
}

/**
 * KQL or Lucene as an ordinary CodeMirror language, with completion and linting.
 *
 * @example
 * ```ts
 * new EditorView({ parent, extensions: [basicSetup, queryLanguage({ language: 'kuery', provider })] });
 * ```
 */
export function queryLanguage(config: QueryLanguageOptions = {}): LanguageSupport {
  const { language: name = 'kuery', options = {} } = config;
  if (!Object.hasOwn(editorLanguages, name)) {
    throw new RangeError(`The language “${name}” is unknown. Use “kuery” or “lucene”.`);
  }
  const language = editorLanguages[name];
  const lint = lintSource(config);
  const overLimit = languageFacet.computeN(['doc'], (state) =>
    refusal(queryOf(state, name), options) ? [unparsed] : [],
  );
  return new LanguageSupport(language, [
    Prec.high(overLimit),
    options.variables ? variableSupport(options.variables) : [],
    language.data.of({ autocomplete: queryCompletionSource(config) }),
    // It runs last, and gives way to a `queryLintSource` that the host has added itself.
    Prec.lowest(linter((view) => (linted.has(view.state) ? [] : lint(view)))),
  ]);
}
