import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from '../languages/parse.js';
import { applyChanges } from '../query/change.js';
import { visit } from '../query/visit.js';
import { anyLanguage, anyQuery, anyValue } from '../testing/arbitraries.js';
import { logs } from '../testing/fixtures.js';
import { holds } from '../testing/property.js';
import { fieldAt } from './field-at.js';
import { listSuggestion } from './pasted-list.js';
import { planSuggestions } from './plan.js';

it('suggests changes within the text at any cursor in any text', () => {
  holds(
    fc.property(anyQuery, fc.nat(), (query, place) => {
      const { length } = query.query;
      const cursor = place % (length + 1);
      const { suggestions, values } = planSuggestions(query, cursor, logs, {});
      const all = values?.complete([{ value: `${values.request.prefix}x` }]) ?? suggestions;
      const others = [
        fieldAt(query, cursor, logs),
        listSuggestion(query, { from: cursor, to: length }),
      ];
      for (const { from, to } of [...all, ...others.filter((span) => !!span)]) {
        expect(0 <= from && from <= to && to <= length).toBe(true);
      }
    }),
    4000,
  );
});

it('inserts any value so that it means exactly that value', () => {
  const places = fc.constantFrom(
    'url:|',
    'url:"|"',
    'url:"|',
    'url:(zz OR |)',
    'bytes:1 AND url:| AND bytes:2',
  );
  holds(
    fc.property(anyValue, anyLanguage, places, (value, language, place) => {
      const text = place.replace('|', '');
      const { values } = planSuggestions({ query: text, language }, place.indexOf('|'), logs, {});
      const pick = values!.complete([{ value }]).find(({ kind }) => kind === 'value')!;
      const found: unknown[] = [];
      visit(parse({ query: applyChanges(text, [pick]), language }).ast!, {
        term: ({ value: { text, pattern } }, { clause }) => {
          if (clause?.field.text === 'url' && text !== 'zz') found.push(pattern ?? text);
        },
      });
      expect(found).toEqual([value]);
    }),
  );
});

it('never removes text that was not being completed', () => {
  const clauses = fc.constantFrom(
    'url:a',
    'bytes:5',
    'nope:"x y"',
    '(tags:a OR url:b)',
    'NOT url:c',
    'timeout',
    '"two words"',
    'tags:(a OR b)',
  );
  const typings = fc.constantFrom(
    '',
    'b',
    'by',
    'ext',
    'no',
    'url',
    'bytes',
    'url:',
    'url:v',
    'url:"v',
    'secure:t',
  );
  holds(
    fc.property(
      anyLanguage,
      fc.array(clauses, { maxLength: 2 }),
      fc.array(clauses, { minLength: 1, maxLength: 2 }),
      typings,
      fc.constantFrom('', ' ', ' AND '),
      (language, left, right, typed, gap) => {
        const before = left.map((clause) => `${clause} AND `).join('');
        const after = gap + right.join(' OR ');
        // Next to a second quote, a typed one opens another phrase.
        fc.pre(!typed.includes('"') || !after.includes('"'));
        const text = before + typed + after;
        const editing = { typedFrom: before.length };
        const { suggestions, values } = planSuggestions(
          { query: text, language },
          (before + typed).length,
          logs,
          {},
          editing,
        );
        for (const pick of values?.complete([{ value: 'value' }]) ?? suggestions) {
          const result = applyChanges(text, [pick]);
          expect(
            [result.startsWith(before), result.endsWith(after.trimStart())],
            `${before}${typed}|${after} → ${result}`,
          ).toEqual([true, true]);
        }
      },
    ),
    3000,
  );
});
