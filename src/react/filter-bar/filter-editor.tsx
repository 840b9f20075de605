import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { editorStyles } from '../../codemirror/styles.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import type { Filter } from '../../query/filter.js';
import type { SuggestOptions } from '../../suggest/input.js';
import { isComposing } from '../parts/keys.js';
import { useStyles } from '../query-bar/use-styles.js';
import { outcomeOf, toForm, toJson, type Draft } from './draft.js';
import { FilterForm } from './filter-form.js';
import type { FilterBarLabels } from './labels.js';
import type { Problem } from './problems.js';
import { useSources } from './use-suggestions.js';

interface FilterEditorProps {
  draft: Draft;
  onChange: (draft: Draft) => void;
  onSave: (filter: Filter) => void;
  onCancel: () => void;
  provider: IndexPatternProvider | undefined;
  /** With the filters and the time range that narrow the suggested values. */
  options: SuggestOptions;
  labels: FilterBarLabels;
  nonce: string | undefined;
}

const NONE: readonly Problem[] = [];

/** The content of the dialog. It is no `<form>`, since the host's may be around it. */
export function FilterEditor(props: FilterEditorProps): ReactElement {
  const { draft, onSave, onCancel, provider, options, labels, nonce } = props;
  const { json } = draft;
  const root = useRef<HTMLDivElement>(null);
  const id = useId();
  const sources = useSources(provider, options);
  const checking = { indexPattern: sources.indexPattern, options, labels };
  // They are looked for on saving, so that nothing nags about a half-typed name.
  const [problems, setProblems] = useState(NONE);
  const isWarned = problems.length > 0 && problems.every(({ isError }) => !isError);
  useStyles(editorStyles, root, nonce);
  useEffect(() => {
    root.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [problems]);

  function change(changes: Partial<Draft>): void {
    setProblems(NONE);
    props.onChange({ ...draft, ...changes });
  }

  function save(): void {
    const { filter, problems: found } = outcomeOf(draft, checking);
    if (filter && (isWarned || !found.length)) onSave(filter);
    else setProblems(found);
  }

  function switchView(): void {
    const other = json ? toForm(draft, checking) : toJson(draft, checking);
    if (Array.isArray(other)) setProblems(other);
    else change(other);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
    if ((event.target as Element).localName !== 'input' && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    save();
  }

  function validity(input: Problem['input']) {
    // Untouched JSON has the problems of the form that it was made from.
    const own = problems.filter((problem) => json || problem.input === input);
    return {
      'aria-invalid': own.some(({ isError }) => isError) || undefined,
      'aria-describedby': own.length ? `${id}problems` : undefined,
    };
  }

  return (
    <div ref={root} className="kql-filter-editor" onKeyDown={onKeyDown}>
      {json ? (
        <>
          <div className="kql-filter-input">
            <label htmlFor={`${id}json`}>{labels.json}</label>
            <textarea
              id={`${id}json`}
              {...validity('json')}
              dir="ltr"
              rows={9}
              autoCapitalize="off"
              spellCheck={false}
              value={json.text}
              onChange={({ target }) => change({ json: { ...json, text: target.value } })}
            />
          </div>
          <label className="kql-filter-check">
            <input
              type="checkbox"
              checked={draft.negate}
              onChange={({ target }) => change({ negate: target.checked })}
            />
            {labels.exclude}
          </label>
        </>
      ) : (
        <FilterForm
          draft={draft}
          onChange={change}
          sources={sources}
          labels={labels}
          validity={validity}
        />
      )}
      <div className="kql-filter-input">
        <label htmlFor={`${id}label`}>{labels.label}</label>
        <input
          id={`${id}label`}
          type="text"
          dir="auto"
          autoComplete="off"
          value={draft.label}
          onChange={({ target }) => change({ label: target.value })}
        />
      </div>
      <div id={`${id}problems`} role="alert" className="kql-filter-problems">
        {problems.map(({ message, isError }) => (
          <div key={message} className="kql-problem" data-severity={isError ? 'error' : 'warning'}>
            <span className="kql-problem-text" dir="auto">
              <span className="kql-icon" aria-hidden="true" />
              {message}
            </span>
          </div>
        ))}
      </div>
      <div className="kql-filter-buttons">
        <button type="button" className="kql-part-link" onClick={switchView}>
          {json ? labels.asForm : labels.asJson}
        </button>
        <button type="button" className="kql-part-button" onClick={onCancel}>
          {labels.cancel}
        </button>
        <button type="button" className="kql-part-button" data-primary onClick={save}>
          {isWarned ? labels.saveAnyway : labels.save}
        </button>
      </div>
    </div>
  );
}
