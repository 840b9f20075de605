import { finding, type ErrorFinding } from '../../messages/finding.js';
import { MAX_DIAGNOSTICS } from '../../query/limits.js';
import { insertion } from '../../syntax/broken-rule.js';
import { BEFORE_CLAUSE, knownNameAt, NAME, type IsField } from '../../syntax/names.js';
import { sqlConditionAt } from '../../syntax/sql.js';
import { matchAt, withBlankPhrases } from '../../syntax/text.js';
import { kqlSpelling } from '../spelling.js';

const WORD_START = /(?<![^\s({])(?=[\p{L}_@])/gu;
const AT_CLAUSE = new RegExp(`(?<=${BEFORE_CLAUSE})`, 'iy');
const PATH_AND_BRACKETS = new RegExp(
  `(${NAME})(?::\\s*\\(|\\s?\\{)(\\s*(?:not\\s+)?(${NAME})\\s*[:<>](?:[^(){}]|\\([^()]*\\)){1,1000})[)}]`,
  'diuy',
);

const AFTER_VALUE = /(?<=[\p{L}\p{N}"*)]\s{1,40})(?<!where\s+)/iuy;

/** Recognises `first name = Ada`, and the `and` that `a:1 first name:Ada` and `a:1 b="2"` lack. */
function atKnownName(text: string, from: number, isField: IsField): ErrorFinding | undefined {
  const name = knownNameAt(text, from, isField);
  if (!name) return undefined;
  const hasSpace = name.includes(' ');
  const condition = sqlConditionAt(text, from, kqlSpelling, name);
  if (matchAt(AT_CLAUSE, text, from)) return hasSpace ? condition : undefined;
  if (!matchAt(AFTER_VALUE, text, from)) return undefined;
  const span = { from, to: from + name.length };
  const [clause] = condition?.edits ?? [];
  if (clause && matchAt(/\s*[=!]=?\s*"/y, text, span.to)) {
    return finding('missing-operator', span, [{ ...clause, insert: `and ${clause.insert}` }]);
  }
  if (!hasSpace || !matchAt(/\s*[:<>]/y, text, span.to)) return undefined;
  return finding('missing-operator', span, [insertion(from, 'and ')]);
}

/** Finds the mistakes that only the names of the fields tell from others. */
export function slipsAroundNames(text: string, isField: IsField): ErrorFinding[] {
  const findings: ErrorFinding[] = [];
  const bare = withBlankPhrases(text);
  for (const { index: from } of bare.matchAll(WORD_START)) {
    if (from < (findings.at(-1)?.to ?? 0)) continue;
    const match = matchAt(PATH_AND_BRACKETS, bare, from);
    let found = atKnownName(text, from, isField);
    if (match && !isField(match[1] ?? '') && isField(`${match[1]}.${match[3]}`)) {
      const [source, path = ''] = match;
      const fix = `${path}:{ ${text.slice(...(match.indices?.[2] ?? [])).trim()} }`;
      found = finding('nested-field.braces', { from, to: from + source.length }, [fix], { path });
    }
    if (found && findings.push(found) === MAX_DIAGNOSTICS) break;
  }
  return findings;
}
