import type { ReactElement } from 'react';
import { isMac } from '../../codemirror/dom/platform.js';
import type { Language } from '../../query/query.js';
import { helpExamples, helpKeys, type HelpRows } from './help-examples.js';
import { Highlighted } from './highlighted.js';
import type { QueryBarLabels } from './labels.js';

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
  title: string;
  language: Language;
  labels: Required<QueryBarLabels>;
}

/** Examples of the current language, and the keys of the bar. */
export function SyntaxHelp({ title, language, labels }: SyntaxHelpProps): ReactElement {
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
      <strong>{title}</strong>
      {table(helpExamples[language], (example) => (
        <Highlighted query={example} language={language} />
      ))}
      <strong>{labels.helpKeys}</strong>
      {table(helpKeys(isMac()), keycaps)}
    </>
  );
}
