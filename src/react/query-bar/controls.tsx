import type { EditorView } from '@codemirror/view';
import type { ReactElement, RefObject } from 'react';
import { formatQuery } from '../../codemirror/commands/format.js';
import { submitQuery } from '../../codemirror/commands/submit.js';
import { switchLanguage } from '../../codemirror/commands/switch-language.js';
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import { fillIn } from '../../messages/messages.js';
import type { Query } from '../../query/query.js';
import type { BarEditor } from './bar-editor.js';
import { Breakdown } from './breakdown.js';
import { Control } from './control.js';
import type { Fit } from './fit.js';
import { queryBarLabels } from './labels.js';
import { PanelControl } from './panel-control.js';
import type { QueryBarProps } from './props.js';
import { QueryMeaning } from './query-meaning.js';
import { SyntaxHelp } from './syntax-help.js';

interface ControlsProps extends QueryBarProps {
  query: Query;
  /** How the text fits the bar. */
  fit: Fit;
  diagnosis: Diagnosis | undefined;
  isUnsubmitted: boolean;
  isExpanded: boolean;
  onExpand(isExpanded: boolean): void;
  editorRef: RefObject<BarEditor | undefined>;
}

/** The buttons at the end of the bar. */
export function Controls(props: ControlsProps): ReactElement {
  const { query, fit, isExpanded, onExpand, editorRef, actions, disabled, readOnly } = props;
  const { diagnosis, isUnsubmitted, checkHits, provider, options } = props;
  const { showFormat = true, showExpand = true } = props;
  const { showClear = true, showLanguageSwitch = true, showHelp = true, showSubmit = true } = props;
  const labels = { ...queryBarLabels, ...props.labels };
  // A stored query may name a language that is unknown here. The message says so.
  const language = query.language === 'lucene' ? 'lucene' : 'kuery';
  const other = query.language === 'kuery' ? 'lucene' : 'kuery';
  const helpTitle = fillIn(labels.help, { language: labels[language] });
  const run = (command: (view: EditorView) => void): void => {
    if (editorRef.current) command(editorRef.current.view);
  };

  return (
    <div className="kql-controls">
      {showFormat && fit !== 'one-row' && !disabled && !readOnly && (
        <Control kind="format" label={labels.format} onClick={() => run(formatQuery)} />
      )}
      {showExpand && (fit === 'clipped' || isExpanded) && (
        <Control
          kind="expand"
          label={labels.expand}
          aria-expanded={isExpanded}
          onClick={() => onExpand(!isExpanded)}
        />
      )}
      {showClear && !disabled && !readOnly && (
        <Control kind="clear" label={labels.clear} onClick={() => editorRef.current?.clear()} />
      )}
      {showLanguageSwitch && (
        <Control
          kind="language"
          label={fillIn(labels.switchLanguage, {
            language: labels[language],
            other: labels[other],
          })}
          disabled={disabled || readOnly}
          onClick={() => run((view) => switchLanguage(view, other))}
        >
          {labels[language]}
        </Control>
      )}
      {checkHits && provider?.count && (
        <PanelControl kind="breakdown" title={labels.breakdown} disabled={disabled}>
          <Breakdown query={query} diagnosis={diagnosis} labels={labels} />
        </PanelControl>
      )}
      {showHelp && (
        <PanelControl kind="help" title={helpTitle} disabled={disabled}>
          <QueryMeaning
            title={labels.helpMeaning}
            query={query}
            options={options}
            editorRef={editorRef}
          />
          <SyntaxHelp title={helpTitle} language={language} labels={labels} />
        </PanelControl>
      )}
      {actions}
      {showSubmit && (
        <Control
          kind="submit"
          label={labels.submit}
          title={isUnsubmitted ? labels.unsubmitted : undefined}
          disabled={disabled}
          onClick={() => run(submitQuery)}
        />
      )}
    </div>
  );
}
