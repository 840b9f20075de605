import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { Query } from '../../query/query.js';
import { ValueSync } from './value-sync.js';

const kql = (query: string): Query => ({ query, language: 'kuery' });

function setUp() {
  const editor = { text: '', focused: true, composing: false };
  let value = kql('');
  const sync = new ValueSync(
    () => ({
      read: () => kql(editor.text),
      write: ({ query }) => void (editor.text = query),
      hasFocus: () => editor.focused,
      isComposing: () => editor.composing,
    }),
    value,
  );
  return {
    editor,
    /** Types a key. The render that follows has `answer` as its value, if one is given. */
    type(key: string, answer?: string) {
      sync.edited(kql((editor.text += key)));
      sync.rendered((value = answer === undefined ? value : kql(answer)), true);
    },
    render: (text: string) => sync.rendered((value = kql(text)), false),
  };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('ignores late echoes, and renders with an old value', () => {
  const { editor, type, render } = setUp();
  for (const key of 'abc') type(key);
  for (const echo of ['', 'a', 'ab']) {
    render(echo);
    expect(editor.text).toBe('abc');
  }
});

it('holds a parent that answers at once to its silence', () => {
  const { editor, type } = setUp();
  type('a', 'a');
  type('1');
  expect(editor.text).toBe('a');
});

it('gives any other parent time before it takes silence for rejection', () => {
  const { editor, type } = setUp();
  type('a');
  vi.advanceTimersByTime(1400);
  expect(editor.text).toBe('a');
  vi.advanceTimersByTime(200);
  expect(editor.text).toBe('');
});

it('learns that a parent is slower than it had waited for', () => {
  const { editor, type, render } = setUp();
  type('a');
  vi.advanceTimersByTime(2000);
  render('a');
  type('b');
  vi.advanceTimersByTime(3000);
  expect(editor.text).toBe('ab');
});

it('learns that a parent which answered at once is throttling', () => {
  const { editor, type, render } = setUp();
  type('a', 'a');
  type('b');
  render('ab');
  type('c', 'abc');
  type('d');
  expect(editor.text).toBe('abcd');
});

it('applies a late rewrite only once it has caught up', () => {
  const { editor, type, render } = setUp();
  for (const key of 'ab') type(key);
  render('A');
  expect(editor.text).toBe('ab');
  render('AB');
  expect(editor.text).toBe('AB');
});

it('applies another value at once when the user has left the bar', () => {
  const { editor, type, render } = setUp();
  for (const key of 'ab') type(key);
  editor.focused = false;
  render('saved query');
  expect(editor.text).toBe('saved query');
});

it('waits for a composition to end', () => {
  const { editor, type } = setUp();
  editor.composing = true;
  type('a', 'A');
  vi.advanceTimersByTime(5000);
  expect(editor.text).toBe('a');
  editor.composing = false;
  vi.advanceTimersByTime(100);
  expect(editor.text).toBe('A');
});
