// The EQL for a search of one field, with a warning wherever Elastic's reference leaves a doubt.

import { fieldIndex } from '../../index-pattern/field-index.js';
import { isMetadata, keywordSubField, mayBeUnlisted } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { analyze } from '../../match/text/analyzer.js';
import type { PatternPart } from '../../query/ast.js';
import { parseIp, parseIpBlock } from '../../values/ip.js';
import { parseNumber } from '../../values/number.js';
import { ANY_FIELD, type Export, type FieldAsk, type NoteKey, type Search } from '../ask.js';
import { columnTypeOf, mappingTypesOf, type ColumnType } from '../columns.js';
import {
  booleansIn,
  comparedNumber,
  instantLimit,
  isRelative,
  limitsOf,
  type Limit,
} from '../comparisons.js';
import { comparison, GAP, type Condition } from '../condition.js';
import { join, NEVER } from '../logic.js';
import { quote } from '../strings.js';
import { cidrMatch, columnName, equals, exists, fits, lookup } from './predicates.js';

/** A search of one field, and a way to note what is doubtful about it. */
interface Task {
  search: Search;
  column: string;
  field: Field;
  job: Export;
  note(key: NoteKey, field?: string): void;
}

const ANY_TEXT: PatternPart = { wildcard: '*' };
/** One of the operators that Lucene's regular expressions can switch off, without a backslash before it. */
const OPTIONAL_OPERATOR = /^(?:\\[^]|[^\\#@&<>~])*[#@&<>~]/;

function leftOut(key: NoteKey, { note }: Pick<Task, 'note'>): Condition {
  note(key);
  return GAP;
}

function within(
  limits: readonly Limit[],
  column: string,
  write: (limit: Limit) => string,
): Condition {
  if (!limits.length) return exists(column);
  return join(
    'and',
    limits.map((limit) => comparison(column, limit.operator, write(limit))),
  );
}

const quoted = ({ text }: Limit): string => quote(text);

function keyword(task: Task): Condition {
  const { search, column, field, note } = task;
  if (field.customAnalysis) note('inexact.comparison');
  switch (search.kind) {
    case 'regex':
      if (OPTIONAL_OPERATOR.test(search.text)) note('inexact.regex');
      return lookup(column, 'regex', search.text);
    case 'wildcard':
      return fits(column, search.pattern, search.ignoreCase);
    case 'words':
    case 'phrase':
      return fits(column, [search.text], search.ignoreCase);
    default:
      return within(limitsOf(search), column, quoted);
  }
}

/** The nearest thing to a search for words is one for their letters, in a keyword with the same values. */
function text(task: Task): Condition {
  const { search, field, job } = task;
  const parent = fieldIndex(job.indexPattern).get(field.subType?.multi?.parent ?? '');
  const twin =
    columnTypeOf(parent) === 'keyword' ? parent : keywordSubField(field, job.indexPattern);
  if (!twin || search.kind === 'range' || search.kind === 'regex') {
    return leftOut('not-exported.type', task);
  }
  task.note('inexact.words', twin.name);
  const column = columnName(twin.name, false);
  if (search.kind === 'exists') return exists(column);
  const anywhere = (pattern: readonly PatternPart[]): Condition => {
    const ends = [pattern[0], pattern.at(-1)].map((part) =>
      typeof part === 'object' && part.wildcard === '*' ? [] : [ANY_TEXT],
    );
    return fits(column, [ends[0] ?? [], pattern, ends[1] ?? []].flat(), true);
  };
  if (search.kind === 'wildcard') return anywhere(search.pattern);
  const pieces = search.kind === 'words' ? analyze(search.text) : [search.text];
  return join(
    search.needsAll && pieces.length ? 'and' : 'or',
    pieces.map((piece) => anywhere([piece])),
  );
}

function number({ search, column, field }: Task): Condition {
  if ('text' in search) return equals(column, comparedNumber(search.text, field, '=='));
  return within(limitsOf(search), column, ({ text, operator }) =>
    comparedNumber(text, field, operator),
  );
}

function boolean({ search, column }: Task): Condition {
  const [first, second] = booleansIn(limitsOf(search));
  return second ? exists(column) : first ? equals(column, first) : NEVER;
}

/** An address is a block of one, since the reference compares addresses in no other way. */
function blockOf(text: string): string {
  const address = parseIp(text);
  if (address === undefined) return text;
  const block = `${text}/${text.includes(':') ? 128 : 32}`;
  if (parseIpBlock(block)) return block;
  // An IPv4 address that is written as IPv6 takes no prefix.
  const bytes = [24, 16, 8, 0].map((shift) => (Number(address) >>> shift) & 255);
  return `${bytes.join('.')}/32`;
}

function ip({ search, column, note }: Task): Condition {
  if ('text' in search) return cidrMatch(column, blockOf(search.text));
  const limits = limitsOf(search);
  if (limits.length) note('inexact.comparison');
  return within(limits, column, quoted);
}

function date(task: Task): Condition {
  const { search, column, field, note } = task;
  const written = limitsOf(search);
  const limits = written.map((limit) => instantLimit(limit, field, search.timeZone));
  if (!limits.every((limit) => !!limit)) return leftOut('not-exported.value', task);
  if (written.some(({ text }) => isRelative(text))) note('inexact.now');
  else if (limits.length) note('inexact.comparison');
  return within(limits, column, quoted);
}

const writers: Record<ColumnType, (task: Task) => Condition> = {
  keyword,
  text,
  number,
  boolean,
  ip,
  date,
  shape: (task) => leftOut('not-exported.type', task),
};

/** A field of the type that the values of a search look like. */
function guessedField({ name, field, search }: FieldAsk): Field {
  const isString = field?.type === 'string' || isMetadata(name);
  const texts = !isString && /^(words|range)$/.test(search.kind) ? limitsOf(search) : [];
  const all = (test: (text: string) => unknown): boolean =>
    texts.length > 0 && texts.every(({ text }) => test(text));
  if (all((text) => /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && parseNumber(text) !== undefined)) {
    return { name, type: 'number' };
  }
  if (all((text) => text === 'true' || text === 'false')) return { name, type: 'boolean' };
  if (search.kind === 'words' && all((text) => text.includes('/') && parseIpBlock(text))) {
    return { name, type: 'ip' };
  }
  return { name, type: 'string', esTypes: ['keyword'] };
}

/** A search of a field as an EQL condition. */
export function fieldCondition(ask: FieldAsk, job: Export): Condition {
  const { name, search, span } = ask;
  const type = ask.field && mappingTypesOf(ask.field).join(', ');
  const note: Task['note'] = (key, field = name) =>
    job.note(key, span, { field, type: type ?? '' });
  if (name === ANY_FIELD) return leftOut('not-exported.no-field', { note });
  if (search.kind === 'fuzzy') return leftOut('not-exported.fuzziness', { note });

  const known = columnTypeOf(ask.field) && ask.field;
  const field = known || guessedField(ask);
  // A field that only some data sets have is missing from the mappings of the others.
  const column = columnName(name, !ask.field || !!ask.field.datasets);
  const columnType = columnTypeOf({ ...field, name: '' }) ?? 'keyword';
  if (!ask.field) {
    const mayExist = isMetadata(name) || mayBeUnlisted(name, job.indexPattern);
    note(mayExist ? 'inexact.type' : 'unknown-column');
  } else if (!known) note('inexact.comparison');
  if (search.kind === 'exists' && columnType !== 'text') return exists(column);
  if (field.multiValued && columnType !== 'text') note('inexact.several-values');
  return writers[columnType]({ search, column, field, job, note });
}
