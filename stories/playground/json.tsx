import type { ReactElement } from 'react';

/** Beyond this many characters, an element for each token would make typing slow. */
const MAX_HIGHLIGHTED = 20_000;
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*":?|-?\d[\d.e+-]*|true|false|null)/;

function classOf(token: string): string {
  if (token.endsWith(':')) return 'playground-key';
  return token.startsWith('"') ? 'playground-string' : 'playground-literal';
}

/** A value as indented, coloured JSON. */
export function Json({ value }: { value: object }): ReactElement {
  const text = JSON.stringify(value, null, 2);
  const parts = text.length > MAX_HIGHLIGHTED ? [text] : text.split(TOKEN);
  return (
    <pre className="playground-json" tabIndex={0}>
      {parts.map((part, index) =>
        index % 2 ? (
          <span key={index} className={classOf(part)}>
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </pre>
  );
}
