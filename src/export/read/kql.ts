import { defaultFieldName } from '../../dsl/compile-kql.js';
import { escapePattern } from '../../dsl/escape.js';
import { scalarOf } from '../../dsl/leaf.js';
import { fieldIndex, isKeyword, nestedPathOf } from '../../index-pattern/field-index.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import { parse } from '../../languages/parse.js';
import { mayBeNested } from '../../match/names.js';
import type { End } from '../../match/types/search.js';
import type { Bound, Literal, QueryNode, RangeNode, TermNode } from '../../query/ast.js';
import { isLoneStar } from '../../query/pattern.js';
import type { Span } from '../../query/query.js';
import { fullName } from '../../query/visit.js';
import { ANY_FIELD, type Ask, type Export, type Search } from '../ask.js';
import { ALWAYS, join, just, NEVER, not, type Logic } from '../logic.js';
import {
  askField,
  askName,
  gap,
  isOpenEnded,
  listedFields,
  nothing,
  type Place,
} from './fields.js';
import { readLucene } from './lucene.js';

type Test = TermNode | RangeNode;

/** A comparison with `null` has no end. */
const endOf = (bound?: Bound): End | undefined =>
  bound && scalarOf(bound.value) !== null
    ? { text: bound.value.text, inclusive: bound.inclusive }
    : undefined;

/** What a KQL query asks, read as `toQueryDsl` compiles it. */
export function readKql(ast: QueryNode, job: Export): Logic<Ask> {
  const { indexPattern, options } = job;
  const index = fieldIndex(indexPattern);

  /** Outside keyword fields, a pattern goes to the engine as Lucene, which splits it at its spaces. */
  function loosePattern({ pattern = [] }: Literal, name: string, place: Place): Logic<Ask> {
    const limits = { maxLength: Infinity };
    const { ast } = parse({ query: escapePattern(pattern), language: 'lucene' }, limits);
    if (!ast) return gap('not-exported.rejected', place.span, name, job);
    const parameters = name === ANY_FIELD ? {} : { fields: [name] };
    return readLucene(ast, parameters, job, place).asks;
  }

  function searchOf(node: Test, field: Field | undefined): Search {
    const timeZone = field?.type === 'date' ? options.timeZone : undefined;
    if (node.type === 'range') {
      const [lower, upper] = [endOf(node.lower), endOf(node.upper)];
      return lower || upper ? { kind: 'range', lower, upper, timeZone } : { kind: 'exists' };
    }
    const { text, quoted, pattern } = node.value;
    const ignoreCase = options.caseInsensitive && isKeyword(field);
    if (isLoneStar(node.value)) return { kind: 'exists' };
    if (pattern) return { kind: 'wildcard', pattern, ignoreCase };
    return quoted
      ? { kind: 'phrase', text, slop: 0, ignoreCase, timeZone }
      : { kind: 'words', text, ignoreCase, timeZone };
  }

  function onField(node: Test, name: string, field: Field | undefined, place: Place): Logic<Ask> {
    const { span } = place;
    const search = searchOf(node, field);
    if (field?.scripted) {
      return search.kind === 'exists'
        ? nothing(span, name, job)
        : gap('not-exported.computed', span, name, job);
    }
    if (search.kind === 'exists') return askName(name, search, place, job);
    if (node.type === 'term') {
      if (search.kind === 'wildcard' && !isKeyword(field)) {
        return loosePattern(node.value, name, place);
      }
      if (scalarOf(node.value) === null) return gap('not-exported.rejected', span, name, job);
    }
    if (!field && name.includes('*')) {
      // The search takes these stars as they are. They stand for the same if no field fits them.
      if (listedFields(name, indexPattern).length) return nothing(span, name, job);
      if (isOpenEnded(name, indexPattern)) job.note('inexact.stars', span, { field: name });
    }
    return askField(name, search, place, job);
  }

  function clause(node: Test, name: Literal, path?: string, span: Span = node): Logic<Ask> {
    if (path === undefined && isLoneStar(name) && node.type === 'term' && isLoneStar(node.value)) {
      return ALWAYS;
    }
    const fields = index.resolve(name, path);
    if (!fields.length) return onField(node, fullName(name.text, path), undefined, { span, path });
    const asks = fields.map((field): Logic<Ask> => {
      const own = nestedPathOf(field);
      const inner = onField(node, field.name, field, { span, path: own });
      return own === undefined || own === path ? inner : nested(own, inner, span);
    });
    return join('or', asks);
  }

  function freeText(node: TermNode): Logic<Ask> {
    const place = { span: node };
    if (node.value.pattern) return loosePattern(node.value, ANY_FIELD, place);
    if (scalarOf(node.value) === null) return gap('not-exported.rejected', node, ANY_FIELD, job);
    return askName(ANY_FIELD, searchOf(node, undefined), place, job);
  }

  function read(node: QueryNode, name: Literal | undefined, path?: string): Logic<Ask> {
    switch (node.type) {
      case 'term':
        return name ? clause(node, name, path) : freeText(node);
      case 'field':
        return node.child.type === 'range' || node.child.type === 'term'
          ? clause(node.child, node.field, path, node)
          : read(node.child, node.field, path);
      case 'and':
      case 'or':
        return join(
          node.type,
          node.children.map((child) => read(child, name, path)),
        );
      case 'not':
        return not(read(node.child, name, path));
      case 'group':
        return read(node.child, name, path);
      case 'nested': {
        const inner = fullName(node.path.text, path);
        if (indexPattern.partial || mayBeNested(inner, indexPattern)) {
          return nested(inner, read(node.child, undefined, inner), node);
        }
        return options.nestedIgnoreUnmapped
          ? nothing(node, inner, job)
          : gap('not-exported.path', node, inner, job);
      }
      default:
        return ALWAYS;
    }
  }

  return read(ast, defaultFieldName(options));
}

function nested(path: string, inner: Logic<Ask>, span: Span): Logic<Ask> {
  return inner === NEVER ? NEVER : just({ type: 'nested', path, inner, span });
}
