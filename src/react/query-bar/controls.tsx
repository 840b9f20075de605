import type { ReactElement } from 'react';
import { fillIn } from '../../messages/messages.js';
import { Control } from './control.js';
import type { EditorKit } from './editor-kit.js';
import { queryBarLabels } from './labels.js';
import { PanelControl } from './panel-control.js';
import type { QueryBarProps } from './props.js';
import type { BarCommand, Snapshot } from './text-box.js';

interface ControlsProps extends QueryBarProps {
  snapshot: Snapshot;
  /** Missing until a lazy bar has loaded it. */
  kit: EditorKit | undefined;
  isExpanded: boolean;
  onExpand(isExpanded: boolean): void;
  run(command: BarCommand): void;
}

/** The buttons at the end of the bar. */
export function Controls(props: ControlsProps): ReactElement {
  const { snapshot, kit, isExpanded, onExpand, run, actions, disabled, readOnly } = props;
  const { query, view, fit = 'one-row', diagnosis, isUnsubmitted } = snapshot;
  const { checkHits, provider, options, nonce } = props;
  const { showFormat = true, showExpand = true } = props;
  const { showClear = true, showLanguageSwitch = true, showHelp = true, showSubmit = true } = props;
  const labels = { ...queryBarLabels, ...props.labels };
  // A stored query may name a language that is unknown here. The message says so.
  const language = query.language === 'lucene' ? 'lucene' : 'kuery';
  const other = query.language === 'kuery' ? 'lucene' : 'kuery';
  const helpTitle = fillIn(labels.help, { language: labels[language] });
  // The editor brings the styles that all popups share.
  const panel = { disabled, nonce, kit: view && kit };

  return (
    <div className="kql-controls">
      {showFormat && fit !== 'one-row' && !disabled && !readOnly && (
        <Control kind="format" label={labels.format} onClick={() => run({ name: 'format' })} />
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
        <Control kind="clear" label={labels.clear} onClick={() => run({ name: 'clear' })} />
      )}
      {showLanguageSwitch && (
        <Control
          kind="language"
          label={fillIn(labels.switchLanguage, {
            language: labels[language],
            other: labels[other],
          })}
          disabled={disabled || readOnly}
          onClick={() => run({ name: 'switchLanguage', language: other })}
        >
          {labels[language]}
        </Control>
      )}
      {checkHits && provider?.count && (
        <PanelControl kind="breakdown" title={labels.breakdown} {...panel}>
          {({ Breakdown }) => <Breakdown query={query} diagnosis={diagnosis} labels={labels} />}
        </PanelControl>
      )}
      {showHelp && (
        <PanelControl kind="help" title={helpTitle} {...panel}>
          {({ QueryMeaning, SyntaxHelp }) => (
            <>
              <QueryMeaning
                title={labels.helpMeaning}
                query={query}
                options={options}
                view={view}
              />
              <SyntaxHelp title={helpTitle} language={language} labels={labels} />
            </>
          )}
        </PanelControl>
      )}
      {actions}
      {showSubmit && (
        <Control
          kind="submit"
          label={labels.submit}
          title={isUnsubmitted ? labels.unsubmitted : undefined}
          disabled={disabled}
          onClick={() => run({ name: 'submit', query })}
        />
      )}
    </div>
  );
}
