import { parse } from '../languages/parse.js';
import { occurrences, type Occurrence } from '../lucene/occurrence.js';
import { joinTermRuns } from '../lucene/term-runs.js';
import type { Bound, Clause, QueryNode, TermNode } from '../query/ast.js';
import { EXISTS } from '../query/field-uses.js';
import { isLoneStar } from '../query/pattern.js';
import type { TimeZone } from '../values/time-zone.js';
import type { Fields } from './fields.js';
import { gatherLists, type ListItem } from './lists.js';
import { always, anyOf, combine, never, type Test } from './logic.js';
import { refuse } from './refusal.js';
import { autoEdits, MAX_EDITS } from './text/fuzzy.js';
import { prefixOf } from './text/wildcard.js';
import type { End, Search } from './types/search.js';

/** The parameters of a `query_string` query. */
export interface QueryString {
  text: string;
  /** What values without a field search: one name, which may have wildcards, or a list. */
  target: string | readonly string[];
  lenient: boolean;
  operator: 'and' | 'or';
  analyzeWildcard: boolean;
  slop: number;
  zone?: TimeZone;
}

type Target = QueryString['target'];

/** One end of a range, as a search has it. */
export const endOf = (bound?: Bound): End | undefined =>
  bound && { text: bound.value.text, inclusive: bound.inclusive };

const isAnded = ({ conjunction }: Clause): boolean => conjunction?.kind === 'and';

function listItemOf(
  { modifier, child }: Clause,
  target: Target,
  lenient: boolean,
): ListItem | undefined {
  const [name, node] = child.type === 'field' ? [child.field.text, child.child] : [target, child];
  if (modifier || node.type !== 'term' || typeof name !== 'string' || name === EXISTS)
    return undefined;
  const { text, quoted, pattern } = node.value;
  const isPlain = !pattern && node.tilde === undefined && (quoted || !/^[<>]/.test(text));
  return isPlain ? { name, text, quoted, lenient } : undefined;
}

/** Evaluates Lucene's syntax as the engine does. A clause without any word gives no test at all. */
class Compiler {
  private readonly query: QueryString;
  private readonly fields: Fields;

  constructor(query: QueryString, fields: Fields) {
    this.query = query;
    this.fields = fields;
  }

  node(node: QueryNode, target: Target): Test | undefined {
    switch (node.type) {
      case 'field':
        return this.node(node.child, node.field.text);
      case 'group':
      case 'boost':
        return this.node(node.child, target);
      case 'clauses':
        return this.clauses(node.clauses, target);
      case 'exists':
        return this.words(node.field.text, EXISTS);
      case 'term':
        return this.term(node, target);
      case 'regex':
        return this.search(target, { kind: 'regex', text: node.source });
      case 'range':
        if (node.shorthand) return this.words(node.shorthand.text, target);
        return this.range(target, endOf(node.lower), endOf(node.upper));
      default:
        return never;
    }
  }

  private search(target: Target, search: Search): Test | undefined {
    const tests = [target]
      .flat()
      .flatMap(
        (name) =>
          this.fields.search(name, { ...search, normalize: true }, this.query.lenient) ?? [],
      );
    return tests.length ? anyOf(tests) : undefined;
  }

  private range(target: Target, lower?: End, upper?: End): Test | undefined {
    return this.search(target, { kind: 'range', lower, upper, zone: this.query.zone });
  }

  /** The engine applies the time zone to a date only where it names one field, and has no quotes. */
  private zoneOfWords(target: Target): TimeZone | undefined {
    return typeof target === 'string' && !target.includes('*') ? this.query.zone : undefined;
  }

  private words(text: string, target: Target): Test | undefined {
    if (target === EXISTS) return this.search(text, { kind: 'exists' });
    const isNamed = typeof target === 'string';
    const sign = isNamed ? /^[<>]=?(?=[^])/.exec(text)?.[0] : undefined;
    if (sign) {
      const end = { text: text.slice(sign.length), inclusive: sign.length > 1 };
      return sign[0] === '>' ? this.range(target, end) : this.range(target, undefined, end);
    }
    const zone = this.zoneOfWords(target);
    return this.search(target, {
      kind: 'words',
      text,
      needsAll: this.query.operator === 'and',
      zone,
    });
  }

  private term({ value, tilde }: TermNode, target: Target): Test | undefined {
    const { text, pattern } = value;
    if (isLoneStar(value)) return target === '*' ? always : this.search(target, { kind: 'exists' });
    if (pattern) {
      const prefix = this.query.analyzeWildcard ? prefixOf(pattern) : undefined;
      if (prefix === undefined) return this.search(target, { kind: 'wildcard', pattern });
      const needsAll = this.query.operator === 'and';
      return this.search(target, { kind: 'words', text: prefix, needsAll, endsInPrefix: true });
    }
    const count = Math.trunc(Number(tilde || NaN));
    if (count < 0) return this.query.lenient ? never : refuseSyntax(this.query.text);
    if (value.quoted) {
      if (target === EXISTS) return this.words(text, target);
      return this.search(target, {
        kind: 'phrase',
        text,
        slop: count >= 0 ? count : this.query.slop,
      });
    }
    if (tilde === undefined) return this.words(text, target);
    if (Number.isNaN(count) && !/^(auto)?$/i.test(tilde)) refuseSyntax(this.query.text);
    const edits = count >= 0 ? Math.min(count, MAX_EDITS) : autoEdits(text);
    return this.search(target, { kind: 'fuzzy', text, edits });
  }

  private clauses(clauses: readonly Clause[], target: Target): Test | undefined {
    const { operator } = this.query;
    const kept: { occurrence: Occurrence; test: Test }[] = [];
    const joined = joinTermRuns(clauses);
    // Without `AND`, the order of the clauses means nothing.
    const isUnordered = operator === 'or' && !this.query.slop && !clauses.some(isAnded);
    const { lists, rest } = gatherLists(joined, (clause) =>
      isUnordered ? listItemOf(clause, target, this.query.lenient) : undefined,
    );
    for (const { name, search } of lists) {
      const zone = search.quoted ? undefined : this.zoneOfWords(name);
      const test = this.search(name, { ...search, zone });
      if (test) kept.push({ occurrence: 'should', test });
    }
    for (const clause of rest) {
      const test = this.node(clause.child, target);
      // A conjunction acts on the last clause that had a word, which need not be its neighbour.
      const last = kept.at(-1);
      if (last && last.occurrence !== 'must_not' && clause.conjunction) {
        if (clause.conjunction.kind === 'and') last.occurrence = 'must';
        else if (operator === 'and') last.occurrence = 'should';
      }
      const [occurrence = 'should'] = occurrences([clause], operator);
      if (test) kept.push({ occurrence, test });
    }
    const tests: Record<Occurrence, Test[]> = { must: [], should: [], must_not: [] };
    for (const { occurrence, test } of kept) tests[occurrence].push(test);
    return kept.length ? combine(tests) : undefined;
  }
}

function refuseSyntax(value: string): never {
  return refuse({ key: 'rejected-value.syntax', value });
}

/** Compiles a `query_string` query. */
export function queryStringTest(query: QueryString, fields: Fields): Test {
  // The user's limits were held before. Escaping may have made the text longer since.
  const limits = { maxLength: Infinity, maxDepth: Infinity };
  const { ast } = parse({ query: query.text, language: 'lucene' }, limits);
  if (!ast || ast.type === 'dsl') return refuseSyntax(query.text);
  return new Compiler(query, fields).node(ast, query.target) ?? never;
}
