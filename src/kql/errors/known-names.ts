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

/** Recognises `first name = Ada`, and `a:1 first name:Ada` without its `and`. */
function withSpacedName(text: string, from: number, isField: IsField): ErrorFinding | undefined {
  const name = knownNameAt(text, from, isField);
  if (!name?.includes(' ')) return undefined;
  if (matchAt(AT_CLAUSE, text, from)) return sqlConditionAt(text, from, kqlSpelling, name);
  const span = { from, to: from + name.length };
  if (!matchAt(/\s*[:<>]/y, text, span.to)) return undefined;
  return finding('missing-operator', span, [insertion(from, 'and ')]);
}

/** Finds the mistakes that only the names of the fields tell from others. */
export function slipsAroundNames(text: string, isField: IsField): ErrorFinding[] {
  const findings: ErrorFinding[] = [];
  const bare = withBlankPhrases(text);
  for (const { index: from } of bare.matchAll(WORD_START)) {
    if (from < (findings.at(-1)?.to ?? 0)) continue;
    const match = matchAt(PATH_AND_BRACKETS, bare, from);
    let found = withSpacedName(text, from, isField);
    if (match && !isField(match[1] ?? '') && isField(`${match[1]}.${match[3]}`)) {
      const [source, path = ''] = match;
      const fix = `${path}:{ ${text.slice(...(match.indices?.[2] ?? [])).trim()} }`;
      found = finding('nested-field.braces', { from, to: from + source.length }, [fix], { path });
    }
    if (found && findings.push(found) === MAX_DIAGNOSTICS) break;
  }
  return findings;
}
