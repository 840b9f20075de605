import { finding } from '../../messages/finding.js';
import { patternOf } from '../../syntax/spelling.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';

/** A drive, a variable, a hive or domain, a share, a folder, or else a name that is no escape. */
const PATH =
  /^\*?(?:[a-zA-Z]:|%\w+%|[A-Z_]{3,})\\|^\\\\[\w.-]+\\|\\\w+\\\*|(?<!\\)(?:\\\\)*\\(?![tnr]|u[\da-f]{4})\w/;

/** Finds quoted paths whose single backslashes are read as escapes. */
export function windowsPaths({ text, spelling, terms }: QueryParts): Iterable<CheckFinding> {
  return findEach(terms, ({ node }) => {
    const { value } = node;
    const inner = value.quoted ? text.slice(value.from + 1, value.to - 1) : '';
    if (!PATH.test(inner) || !/(?<!\\)\\\w/.test(inner) || /\\u[\da-f]{4}/i.test(inner)) return;
    const isShare = /^\\\\[\w.-]+\\\w/.test(inner);
    const path = (isShare ? '\\' : '') + inner.replace(/\\([\\"])/g, '$1');
    // KQL keeps the backslashes that escape nothing, and then the path is as meant.
    if (path === value.text) return;
    const fix = path.includes('*') ? spelling.word(patternOf(path)) : spelling.phrase(path);
    return finding('windows-path', value, [fix]);
  });
}
