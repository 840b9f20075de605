import type { Query } from 'kql-query-bar/core';
import { QueryBar, type QueryBarProps } from 'kql-query-bar/lazy';
import { StrictMode, useState } from 'react';
import { NONCE } from './nonce.js';

const fields = [{ name: 'response', type: 'number', esTypes: ['integer'] }];
const provider = { getIndexPattern: async () => ({ title: 'requests', fields }) };

/** What the page has been told, in order. */
export const log: string[] = [];

/** How a test wants the page. */
export interface LazySetUp extends QueryBarProps {
  /** Makes the bar controlled, by a parent that answers after this many milliseconds. */
  answerAfter?: number;
  /** Leaves the submit to the form. */
  toForm?: boolean;
}

/** A form with a lazy bar. */
export function LazyPage({ answerAfter, toForm, ...props }: LazySetUp) {
  const [value, setValue] = useState<Query>(props.defaultValue ?? { query: '', language: 'kuery' });
  const onChange = (query: Query) =>
    answerAfter ? setTimeout(() => setValue(query), answerAfter) : setValue(query);
  return (
    <StrictMode>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          log.push(`form ${new FormData(event.currentTarget).get('q')}`);
        }}
      >
        <label htmlFor="where">Condition</label>
        <QueryBar
          {...{ id: 'where', name: 'q', nonce: NONCE, placeholder: 'Find', provider }}
          {...(answerAfter !== undefined && { value, onChange })}
          onSubmit={
            toForm ? undefined : ({ query }, { dsl }) => log.push(`${query} ${JSON.stringify(dsl)}`)
          }
          onFocus={() => log.push('focus')}
          onBlur={() => log.push('blur')}
          {...props}
        />
        <p>
          <button>Save</button>
        </p>
        <p>
          <button type="reset">Reset</button>
        </p>
        <output>{value.query}</output>
      </form>
    </StrictMode>
  );
}
