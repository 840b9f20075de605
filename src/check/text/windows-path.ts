import { finding } from '../../messages/finding.js';
import { sourceOf } from '../../syntax/text.js';
import type { Subject, Warning } from '../subject.js';

/** A drive, a share, a variable, a registry hive or a domain, or else a name that is no escape. */
const PATH =
  /^"?\*?(?:[a-zA-Z]\\?:|%\w+%|[A-Z_]{3,})\\|^"?\\\\[\w.-]+\\|(?<!\\)(?:\\\\)*\\(?![tnr]|u[\da-fA-F]{4})\w/;

/** Finds paths whose single backslashes are read as escapes. */
export function* windowsPaths({ text, terms }: Subject): Iterable<Warning> {
  if (!text.includes('\\')) return;
  for (const {
    node: { value },
  } of terms) {
    const source = sourceOf(text, value);
    if (!PATH.test(source)) continue;
    const singles = /\\\\|\\(?!u[\da-fA-F]{4}|(?:and|or|not)(?:\s|$))(?=\w)/gi;
    const doubled = source.replace(singles, '\\\\');
    // KQL keeps the backslashes in quotes that escape nothing, and then the path is as meant.
    const count = (text: string): number => text.match(/\\(?=\w)/g)?.length ?? 0;
    if (doubled !== source && count(value.text) < count(source)) {
      yield finding('windows-path', value, [doubled]);
    }
  }
}
