import { QueryBar, type Query, type QueryBarProps } from 'kql-query-bar';
import { useRef, useState } from 'react';

/** How a parent treats the edits of a controlled bar. */
export interface Manner {
  /** Passes each edit on after this many milliseconds. */
  delay?: number;
  /** Passes on only the last edit within the delay. */
  debounce?: boolean;
  rewrite?: 'upper-case' | 'no-digits';
  /** Ignores edits that match this regular expression. */
  rejects?: string;
}

const rewrites = {
  'upper-case': (text: string) => text.toUpperCase(),
  'no-digits': (text: string) => text.replace(/\d/g, ''),
};

/** A controlled bar, with the parent's value in an `<output>`. */
export function Parent({
  manner,
  defaultValue,
  onChange,
  ...props
}: QueryBarProps & { manner: Manner }) {
  const [value, setValue] = useState<Query>(defaultValue ?? { query: '', language: 'kuery' });
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const { delay, debounce, rewrite, rejects } = manner;

  function handleChange(edit: Query) {
    onChange?.(edit);
    if (rejects && new RegExp(rejects).test(edit.query)) return;
    const next = { ...edit, query: rewrite ? rewrites[rewrite](edit.query) : edit.query };
    if (debounce) clearTimeout(timer.current);
    if (delay) timer.current = setTimeout(() => setValue(next), delay);
    else setValue(next);
  }

  return (
    <>
      <QueryBar {...props} value={value} onChange={handleChange} />
      <output>{value.query}</output>
    </>
  );
}
