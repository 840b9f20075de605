import { isRejected } from '../check/values/rejected.js';
import { defaultFieldName } from '../dsl/compile-kql.js';
import { fieldIndex, isKeyword, nestedPathOf } from '../index-pattern/field-index.js';
import { isText } from '../index-pattern/field-kinds.js';
import type { Field } from '../index-pattern/index-pattern.js';
import { kqlSpelling } from '../kql/spelling.js';
import { occurrences } from '../lucene/occurrence.js';
import { joinTermRuns } from '../lucene/term-runs.js';
import type { ClausesNode, Literal, QueryNode, RangeNode, TermNode } from '../query/ast.js';
import { chain, not, onField, term } from '../query/build.js';
import { EXISTS } from '../query/field-uses.js';
import { isLoneStar } from '../query/pattern.js';
import type { Span } from '../query/query.js';
import { isReference, textsOf } from '../query/variables.js';
import { patternOf, spellValue } from '../syntax/spelling.js';
import {
  arePlainStrings,
  checkBounds,
  checkCase,
  dependsOnTimeZone,
  mayVanish,
  targetOf,
  type Conversion,
  type Target,
} from './conversion.js';

const star = ({ from, to }: Span): Literal => ({
  from,
  to,
  text: '*',
  quoted: false,
  pattern: patternOf('*'),
});

/** Whether the engine refuses a value, or one of those of its variable. */
const isRefused = (value: Literal, field: Field, isBound: boolean): boolean =>
  textsOf(value).some((text) => isRejected({ ...value, text }, field, isBound));

/** The values of a node, if it is nothing but clauses on one field that can stand in a list. */
function valuesOn(field: Literal, node: QueryNode): QueryNode | undefined {
  if (node.type === 'field') {
    return node.field === field && node.child.type !== 'range' ? node.child : undefined;
  }
  if (node.type === 'not') {
    const child = valuesOn(field, node.child);
    return child && not(child);
  }
  if (node.type !== 'and' && node.type !== 'or') return undefined;
  const values = node.children.map((child) => valuesOn(field, child));
  return values.every((value) => !!value) ? chain(node.type, values) : undefined;
}

/** Rewrites a Lucene AST as a KQL one, and notes whatever could change the hits. */
export function luceneToKql(ast: QueryNode, conversion: Conversion): QueryNode {
  const { note, indexPattern, options } = conversion;
  const on = ({ name }: Target, child: QueryNode): QueryNode =>
    name ? onField(name, child) : child;

  function targetFor(written: Literal): Target {
    const { text } = written;
    if (!text.includes('*')) {
      const target = targetOf({ ...written, quoted: kqlSpelling.field(text) !== text }, conversion);
      if (target.field?.scripted) note('no-equivalent.scripted', written);
      if (target.field && nestedPathOf(target.field) !== undefined)
        note('no-equivalent.nested', written);
      return target;
    }
    const name = { ...written, quoted: false, pattern: patternOf(text) };
    const fields = fieldIndex(indexPattern).resolve(name);
    if (!fields.length || !arePlainStrings(fields) || text !== text.trim())
      note('no-equivalent.field', written);
    return { name, isWhole: false };
  }

  function convertPattern(value: Literal, { field, name }: Target): QueryNode {
    if (value.pattern?.some((part) => typeof part !== 'string' && part.wildcard === '?')) {
      note('no-equivalent.question-mark', value);
      const pattern = value.pattern.map((part) =>
        typeof part === 'string' ? part : { wildcard: '*' as const },
      );
      return term({ ...value, pattern });
    }
    if (isKeyword(field) ? value.text !== value.text.trim() : /\s/.test(value.text)) {
      // KQL trims a pattern, and outside keyword fields it splits one at spaces.
      note('no-equivalent.value', value);
    } else if (name?.text === EXISTS) note('no-equivalent.field', name);
    return term(value);
  }

  function convertTerm(node: TermNode, target: Target): QueryNode {
    const { value, tilde } = node;
    const { text } = value;
    const { field, isWhole } = target;
    if (tilde !== undefined)
      note(value.quoted ? 'no-equivalent.proximity' : 'no-equivalent.fuzziness', node);
    checkCase(value, target, conversion);
    // Lucene passes over a value that the field cannot take, where KQL makes the search fail.
    if (field && isRefused(value, field, false)) note('no-equivalent.value', value);
    if (isReference(value)) return term(value);
    if (value.pattern) return convertPattern(value, target);
    if (value.quoted) {
      const ignoresZone = options.timeZone && field?.type === 'date' && dependsOnTimeZone(text);
      if (ignoresZone) note('no-equivalent.option', value, { option: 'timeZone' });
      return term(value);
    }
    // A run of words that starts like a comparison, or that names fields after `_exists_`.
    const isOddRun = /^[<>]./s.test(text) || target.name?.text === EXISTS;
    const losesSpace = text !== text.trim() && !isWhole && !(field && isText(field));
    if (isOddRun || losesSpace) note('no-equivalent.value', value);
    const quoted = text === 'null' || (isWhole && spellValue(kqlSpelling, text) !== text);
    return term({ ...value, quoted });
  }

  function convertRange(node: RangeNode, target: Target): QueryNode {
    const { from, to, lower, upper } = node;
    const { field, name } = target;
    checkBounds(node, target, conversion);
    const ends = [lower, upper].filter((bound) => !!bound);
    const rejected = field && ends.find(({ value }) => isRefused(value, field, true));
    if (rejected) note('no-equivalent.value', rejected.value);
    // Text without words exists, but is in no range.
    if (!ends.length && !target.isWhole) note('no-equivalent.value', node);
    if (!name || (name.pattern && ends.length > 1)) note('no-equivalent.field', node);
    // Numbers, dates and addresses are taken to be one to a document unless the field says not.
    const isScalar = field
      ? field.type !== 'string'
      : ends.every(({ value }) => /^(now|-?\d)/.test(textsOf(value).join()));
    if (lower && upper && (field?.multiValued ?? !isScalar)) note('no-equivalent.range', node);

    const clauses = ends.map((bound) => {
      const { value } = bound;
      const quoted = !isReference(value) && spellValue(kqlSpelling, value.text) !== value.text;
      const end = {
        [bound === lower ? 'lower' : 'upper']: { ...bound, value: { ...value, quoted } },
      };
      return onField(name ?? star(node), { type: 'range', from, to, ...end });
    });
    return clauses.length ? chain('and', clauses) : on(target, term(star(node)));
  }

  function convertList(node: ClausesNode, target: Target, isSafe: boolean): QueryNode {
    const clauses = joinTermRuns(node.clauses);
    const occurs = occurrences(clauses);
    const hasRequired = occurs.includes('must');
    const optional = clauses
      .filter((_, index) => occurs[index] === 'should')
      .map(({ child }) => child);
    const survives = (child: QueryNode): boolean =>
      child.type === 'term' && !mayVanish(child, target);
    const isOptionalSafe =
      optional.some(survives) || (isSafe && optional.length === clauses.length);
    const all: QueryNode[] = [];
    clauses.forEach(({ child }, index) => {
      if (occurs[index] === 'must') all.push(convert(child, target, false));
      else if (occurs[index] === 'must_not') all.push(not(convert(child, target, false)));
      else if (hasRequired) note('optional-clause', child);
      else if (child === optional[0]) {
        all.push(
          chain(
            'or',
            optional.map((one) => convert(one, target, isOptionalSafe)),
          ),
        );
      }
    });
    return chain('and', all);
  }

  /** `isSafe` says that if Lucene dropped the node for having no words, the hits would not change. */
  function convert(node: QueryNode, target: Target, isSafe: boolean): QueryNode {
    switch (node.type) {
      case 'term':
        if (!isSafe && mayVanish(node, target)) note('no-equivalent.no-words', node);
        return on(target, convertTerm(node, target));
      case 'range':
        return convertRange(node, target);
      case 'regex':
        note('no-equivalent.regex', node);
        return on(target, term({ ...node, text: node.source, quoted: true }));
      case 'exists':
        return on(targetFor(node.field), term(star(node)));
      case 'boost':
        note('no-equivalent.boost', node);
        return convert(node.child, target, isSafe);
      case 'group':
        return convert(node.child, target, isSafe);
      case 'clauses':
        return convertList(node, target, isSafe);
      case 'field': {
        const { field, child } = node;
        if (isLoneStar(field) && child.type === 'term' && isLoneStar(child.value)) return node;
        const own = targetFor(field);
        const clauses = convert(child, own, isSafe);
        const values = own.name && clauses.type !== 'not' && valuesOn(own.name, clauses);
        return values ? on(own, values) : clauses;
      }
      case 'dsl':
        note('no-equivalent.dsl', node);
        return { type: 'all', from: node.from, to: node.to };
      default:
        return node;
    }
  }

  const defaultName = defaultFieldName(options);
  return convert(ast, defaultName ? targetFor(defaultName) : { isWhole: false }, true);
}
