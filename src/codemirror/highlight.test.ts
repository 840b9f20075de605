import { expect, it } from 'vitest';
import { highlightSpans } from './highlight.js';
import { stateOf } from './testing/state.js';

it.each([
  [
    'kuery',
    'a.*:x*y\\* or not "*"',
    'field a.|wildcard *|operator :|value x|wildcard *|value y\\*|keyword or|keyword not|value "*"',
  ],
  ['kuery', 'a >= b? and ("c', 'field a|operator >=|value b?|keyword and|bracket (|value "c'],
  [
    'lucene',
    '-a:b?~1 AND /c/',
    'operator -|field a|operator :|value b|wildcard ?|operator ~1|keyword AND|wildcard /c/',
  ],
  ['lucene', '[1 TO *}', 'bracket [|value 1|keyword TO|wildcard *|bracket }'],
  ['lucene', '{"a": 1}', 'field "a":|value 1'],
] as const)('colours the %s %s', (language, text, expected) => {
  const found: string[] = [];
  highlightSpans(stateOf(text, language), [{ from: 0, to: text.length }]).between(
    0,
    text.length,
    (from, to, mark) => {
      found.push(`${mark.spec.class.replace('kql-', '')} ${text.slice(from, to)}`);
    },
  );
  expect(found.join('|')).toBe(expected);
});
