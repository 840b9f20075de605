import { isText, mayBeUnlisted } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { occurrences, type Occurrence } from '../../lucene/occurrence.js';
import { joinTermRuns } from '../../lucene/term-runs.js';
import { namesIn } from '../../match/leaves.js';
import { isAnd } from '../../match/parameters.js';
import { endOf } from '../../match/query-string.js';
import { analyze } from '../../match/text/analyzer.js';
import { autoEdits, MAX_EDITS } from '../../match/text/fuzzy.js';
import { prefixOf } from '../../match/text/wildcard.js';
import type { End } from '../../match/types/search.js';
import type { Clause, QueryNode, TermNode } from '../../query/ast.js';
import { EXISTS } from '../../query/field-uses.js';
import type { JsonObject } from '../../query/json.js';
import { isLoneStar } from '../../query/pattern.js';
import type { Span } from '../../query/query.js';
import { ANY_FIELD, type Ask, type Export, type Search } from '../ask.js';
import { ALWAYS, join, NEVER, not, type Logic } from '../logic.js';
import { askName, gap, listedFields, type Place } from './fields.js';

/** What values without a field search: one name, or the list in `fields`. */
type Target = string | readonly string[];

/** Nothing, for a clause in which the analyzer finds no word. The engine drops such a clause. */
type Reading = Logic<Ask> | undefined;

/** The parameters of `query_string` that `readLucene` follows, or that leave the hits as they are. */
export const KNOWN_PARAMETER =
  /^(query|fields|default_(field|operator)|lenient|analyze_wildcard|phrase_slop|time_zone|boost|_name|tie_breaker|rewrite|max_determinized_states)$/;

/** The text that a search hands to the analyzer of a text field. */
function analyzedText(search: Search): string | undefined {
  if (search.kind === 'words' || search.kind === 'phrase') return search.text;
  return search.kind === 'wildcard' && search.isAnalyzed ? prefixOf(search.pattern) : undefined;
}

/**
 * What a Lucene query asks under the parameters of its `query_string`.
 *
 * @param outer Where the text stands, if it is a pattern in a KQL query.
 * @returns With `dependsOnAnalyzer`, only the engine knows which clauses it drops, and that matters.
 */
export function readLucene(
  ast: QueryNode,
  parameters: Readonly<JsonObject>,
  job: Export,
  outer?: Place,
): { asks: Logic<Ask>; dependsOnAnalyzer: boolean } {
  const { indexPattern } = job;
  const names = namesIn(parameters.fields);
  const defaults = names.length ? names : String(parameters.default_field ?? ANY_FIELD);
  const isLenient = Boolean(parameters.lenient ?? [defaults].flat().includes(ANY_FIELD));
  const operator = isAnd(parameters.default_operator) ? 'and' : 'or';
  const needsAll = operator === 'and';
  const timeZone = parameters.time_zone ? String(parameters.time_zone) : undefined;
  const fieldsByName = new Map<string, readonly Field[]>();
  let mayDrop = false;
  let onlyAlternatives = true;

  function dropsText(name: string, text: string): boolean {
    const fields = fieldsByName.get(name) ?? listedFields(name, indexPattern);
    fieldsByName.set(name, fields);
    const hasWords = analyze(text).length > 0;
    if (!fields.length) mayDrop ||= !hasWords && mayBeUnlisted(name, indexPattern);
    if (!fields.length || !fields.every(isText)) return false;
    if (fields.every(({ customAnalysis }) => !customAnalysis)) return !hasWords;
    mayDrop = true;
    return false;
  }

  function ask(target: Target, search: Search, own: Span): Reading {
    const place = { span: outer?.span ?? own, path: outer?.path, isLenient };
    const text = analyzedText(search);
    const kept = [target].flat().filter((name) => text === undefined || !dropsText(name, text));
    const asks = kept.map((name) => askName(name, search, place, job));
    return asks.length ? join('or', asks) : undefined;
  }

  function range(target: Target, span: Span, lower?: End, upper?: End): Reading {
    return ask(target, { kind: 'range', lower, upper, timeZone, isNormalized: true }, span);
  }

  function words(text: string, target: Target, span: Span): Reading {
    if (target === EXISTS) return ask(text, { kind: 'exists' }, span);
    const isNamed = typeof target === 'string';
    const sign = isNamed ? /^[<>]=?(?=[^])/.exec(text)?.[0] : undefined;
    if (sign) {
      const end = { text: text.slice(sign.length), inclusive: sign.length > 1 };
      return sign[0] === '>' ? range(target, span, end) : range(target, span, undefined, end);
    }
    // The engine applies the zone to a date only where one field is named.
    const zone = isNamed && !target.includes('*') ? timeZone : undefined;
    return ask(target, { kind: 'words', text, needsAll, timeZone: zone }, span);
  }

  function term({ value, tilde }: TermNode, target: Target, span: Span): Reading {
    const { text, pattern } = value;
    if (isLoneStar(value)) {
      return target === ANY_FIELD ? ALWAYS : ask(target, { kind: 'exists' }, span);
    }
    if (pattern) {
      const isAnalyzed = parameters.analyze_wildcard === true && prefixOf(pattern) !== undefined;
      return ask(target, { kind: 'wildcard', pattern, isAnalyzed, needsAll }, span);
    }
    const count = Math.trunc(Number(tilde || NaN));
    if (count < 0 || (!value.quoted && Number.isNaN(count) && !/^(auto)?$/i.test(tilde ?? ''))) {
      return gap('not-exported.rejected', outer?.span ?? span, String(target), job);
    }
    if (value.quoted && target !== EXISTS) {
      const slop = count >= 0 ? count : Number(parameters.phrase_slop ?? 0);
      return ask(target, { kind: 'phrase', text, slop }, span);
    }
    if (value.quoted || tilde === undefined) return words(text, target, span);
    const edits = count >= 0 ? Math.min(count, MAX_EDITS) : autoEdits(text);
    return ask(target, { kind: 'fuzzy', text, edits }, span);
  }

  function list(written: readonly Clause[], target: Target): Reading {
    const kept: { occurrence: Occurrence; asks: Logic<Ask>; span: Span }[] = [];
    for (const clause of joinTermRuns(written)) {
      const asks = read(clause.child, target);
      // A conjunction acts on the last clause that had a word, which need not be its neighbour.
      const last = kept.at(-1);
      if (last && last.occurrence !== 'must_not' && clause.conjunction) {
        if (clause.conjunction.kind === 'and') last.occurrence = 'must';
        else if (needsAll) last.occurrence = 'should';
      }
      const [occurrence = 'should'] = occurrences([clause], operator);
      onlyAlternatives &&= occurrence === 'should';
      if (asks) kept.push({ occurrence, asks, span: outer?.span ?? clause.child });
    }
    const optional = kept.filter(({ occurrence }) => occurrence === 'should');
    const hasRequired = kept.some(({ occurrence }) => occurrence === 'must');
    const alternatives = optional.map(({ asks }) => asks);
    const parts = kept.flatMap((clause) => {
      if (clause.occurrence === 'must') return clause.asks;
      if (clause.occurrence === 'must_not') return not(clause.asks);
      if (hasRequired) job.note('optional-clause', clause.span);
      return !hasRequired && clause === optional[0] ? join('or', alternatives) : [];
    });
    return kept.length ? join('and', parts) : undefined;
  }

  /** `span` is the clause, where the node is all that follows its field. */
  function read(node: QueryNode, target: Target, span: Span = node): Reading {
    switch (node.type) {
      case 'field':
        return read(node.child, node.field.text, node);
      case 'group':
      case 'boost':
        return read(node.child, target);
      case 'clauses':
        return list(node.clauses, target);
      case 'exists':
        return words(node.field.text, EXISTS, span);
      case 'term':
        return term(node, target, span);
      case 'regex':
        return ask(target, { kind: 'regex', text: node.source }, span);
      case 'range':
        if (node.shorthand) return words(node.shorthand.text, target, span);
        return range(target, span, endOf(node.lower), endOf(node.upper));
      default:
        return ALWAYS;
    }
  }

  const asks = read(ast, defaults) ?? NEVER;
  return { asks, dependsOnAnalyzer: mayDrop && !onlyAlternatives };
}
