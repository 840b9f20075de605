import type { ReactElement } from 'react';
import type { Hit } from '../data/engine.js';

const { format } = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
  hourCycle: 'h23',
});

/** The time of a document, in the reader's time zone. */
export function Time({ hit: { sort } }: { hit: Hit }): ReactElement {
  return (
    <time dateTime={new Date(sort[0]).toISOString()} dir="auto">
      {format(sort[0])}
    </time>
  );
}
