import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { applyChanges, defaultMessages, validate } from 'kql-query-bar/core';
import { expect, it } from 'vitest';
import { pages } from '../scripts/pages.js';
import { CODES } from '../src/diagnose/suspect.js';
import { logs } from '../src/testing/fixtures.js';

const read = (page: string) => readFileSync(page, 'utf8');
const diagnostics = read('docs/diagnostics.md');

it('lists every code', () => {
  const keys = Object.keys(defaultMessages).filter(
    (key) =>
      !/^(fix\.|operator\.|keyword\.|date\.|value\.|diagnosis\.|repair\.|hits\.|describe\.|pasted-list)/.test(
        key,
      ),
  );
  const listed = (diagnostics + read('docs/export.md')).match(/^\| [^|]*/gm)!.join();
  expect(
    keys.map((key) => key.split('.')[0]).filter((code) => !listed.includes(`\`${code}\``)),
  ).toEqual([]);
});

it('lists every cause of a diagnosis', () => {
  const page = read('docs/diagnosis.md');
  expect(CODES.filter((code) => !page.includes(`| \`${code}\``))).toEqual([]);
});

const examples = [
  ...diagnostics.matchAll(/^\| `([\w-]+)` +\| (KQL|Lucene) +\| `(.+?)` +\| (?:`(.+)`)? *\|$/gm),
];

it.each(examples.map((row) => row.slice(1)))(
  'has a true example of %s',
  (code, language, query, fixed) => {
    const [found] = validate(
      { query: query!, language: language === 'KQL' ? 'kuery' : 'lucene' },
      logs,
    );
    const fix = found?.fixes[0];
    expect([found?.code, fix && applyChanges(query!, fix.changes)]).toEqual([code, fixed]);
  },
);

it.each(pages)('%s links only to what exists', (page) => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return (
        !existsSync(target) ||
        (anchor &&
          !read(target)
            .match(/^#+ .*/gm)!
            .map(anchorOf)
            .includes(anchor))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
