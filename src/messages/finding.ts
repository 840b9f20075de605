import type { Change } from '../query/change.js';
import type { Diagnostic, Fix, Severity } from '../query/diagnostic.js';
import type { Span } from '../query/query.js';
import { errorMessages } from './errors.js';
import { fillIn, type MessageOptions, type MessageValues } from './messages.js';

/** A fix before it is worded. Without a label, it is named after what it writes or removes. */
export interface Edit extends Change {
  label?: keyof typeof errorMessages & `fix.${string}`;
}

/** A diagnostic before it is worded. Its code is its key up to the first dot. */
export interface Finding<Key extends string = string> extends Span {
  key: Key;
  values?: MessageValues;
  edits: readonly Edit[];
}

/** A finding that stops a query from compiling. */
export type ErrorFinding = Finding<keyof typeof errorMessages>;

/** The code of a finding's diagnostic. */
export function codeOf(key: string): string {
  return key.replace(/\..*/, '');
}

/** Makes a finding. A fix given as a string replaces the whole span. Missing fixes are skipped. */
export function finding<Key extends string>(
  key: Key,
  { from, to }: Span,
  fixes: readonly (string | Edit | undefined)[] = [],
  values?: MessageValues,
): Finding<Key> {
  const edits = fixes.flatMap((fix) =>
    typeof fix === 'string' ? { from, to, insert: fix } : (fix ?? []),
  );
  return { key, from, to, values, edits };
}

/** Words findings about a text as diagnostics. `{text}` in a message is the underlined text. */
export function describe<Key extends string>(
  findings: readonly Finding<Key>[],
  severity: Severity,
  catalog: Record<Key, string>,
  text: string,
  { messages }: MessageOptions,
): Diagnostic[] {
  const overrides: Partial<Record<string, string>> = messages ?? {};
  const toFix = ({ from, to, insert, label }: Edit): Fix => {
    const key = label ?? (insert ? 'fix.replace' : 'fix.remove');
    const shown = (insert || text.slice(from, to)).trim();
    return {
      label: fillIn(overrides[key] ?? errorMessages[key], { text: shown }),
      changes: [{ from, to, insert }],
    };
  };
  return findings.map(({ key, from, to, values, edits }) => ({
    from,
    to,
    severity,
    code: codeOf(key),
    message: fillIn(overrides[key] ?? catalog[key], {
      text: text.slice(from, to).trim(),
      ...values,
    }),
    fixes: edits.filter(({ from, to, insert }) => text.slice(from, to) !== insert).map(toFix),
  }));
}
