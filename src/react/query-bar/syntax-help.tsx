import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { isMac } from '../../codemirror/dom/platform.js';
import { showPopup } from '../../codemirror/dom/popup.js';
import { tokenize } from '../../codemirror/tokenize.js';
import { readers } from '../../languages/readers.js';
import { fillIn } from '../../messages/messages.js';
import type { Language } from '../../query/query.js';
import { Control } from './control.js';
import { helpExamples, helpKeys, type HelpRows } from './help-examples.js';
import type { QueryBarLabels } from './labels.js';
import { useBrowserLayoutEffect } from './use-styles.js';

function highlighted(query: string, language: Language): ReactElement {
  const tree = readers[language].parser.parse(query);
  const tokens = tokenize({ query, language }, tree, { from: 0, to: query.length });
  return (
    <code dir="ltr">
      {tokens.map(({ to, role }, index) => (
        <span key={to} className={`kql-${role}`}>
          {query.slice(tokens[index - 1]?.to, to)}
        </span>
      ))}
    </code>
  );
}

const keycaps = (keys: string): ReactElement => (
  <span dir="ltr">
    {keys.split(' ').map((key) => (
      <span key={key} className="kql-keycap">
        {key}
      </span>
    ))}
  </span>
);

interface SyntaxHelpProps {
  language: Language;
  labels: Required<QueryBarLabels>;
  disabled: boolean | undefined;
}

/** A button that opens examples of the current language, and the keys of the bar. */
export function SyntaxHelp({ language, labels, disabled }: SyntaxHelpProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const buttonRef = useRef<HTMLButtonElement>(null);
  const panelRef = useRef<HTMLDivElement>(null);
  const title = fillIn(labels.help, { language: labels[language] });

  useBrowserLayoutEffect(() => {
    const panel = panelRef.current;
    const box = panel?.closest('.kql-box');
    if (!panel || !box) return undefined;
    const hide = showPopup(panel, box);
    panel.focus({ preventScroll: true });
    return hide;
  }, [isOpen]);

  function close(): void {
    buttonRef.current?.focus();
    setOpen(false);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }

  const table = (rows: HelpRows, draw: (term: string) => ReactElement): ReactElement => (
    <dl>
      {rows.map(([term, key]) => (
        <div key={key}>
          <dt>{draw(term)}</dt>
          <dd>{labels[key]}</dd>
        </div>
      ))}
    </dl>
  );

  return (
    <>
      <Control
        kind="help"
        label={title}
        buttonRef={buttonRef}
        disabled={disabled}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={isOpen ? close : () => setOpen(true)}
      />
      {isOpen && (
        <div
          ref={panelRef}
          className="kql-popup kql-help-panel"
          role="dialog"
          aria-label={title}
          tabIndex={0}
          onKeyDown={closeOnEscape}
          onBlur={() => setOpen(false)}
        >
          <strong>{title}</strong>
          {table(helpExamples[language], (example) => highlighted(example, language))}
          <strong>{labels.helpKeys}</strong>
          {table(helpKeys(isMac()), keycaps)}
        </div>
      )}
    </>
  );
}
