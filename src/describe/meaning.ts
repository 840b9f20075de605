import { defaultFieldName } from '../dsl/compile-kql.js';
import { isFieldAllowed, queryStringOptionsOf, type CheckInput } from '../dsl/options.js';
import { variableErrors } from '../dsl/variable-errors.js';
import { fieldIndex, isKeyword, nestedPathOf } from '../index-pattern/field-index.js';
import { occurrences, type Occurrence } from '../lucene/occurrence.js';
import { joinTermRuns } from '../lucene/term-runs.js';
import type { Clause, Literal, QueryNode } from '../query/ast.js';
import { isLoneStar } from '../query/pattern.js';
import { expandVariables } from '../query/variables.js';
import { fullName } from '../query/visit.js';
import { patternOf } from '../syntax/spelling.js';
import { fixed, joined, listed, negation, sayOf, wordsOf, type Condition } from './condition.js';
import { existsTest, kindOf, rangeTest, regexTest, valueTest, type Target } from './field-tests.js';

/** The work of `describeQuery`, on a query that has been parsed. */
export function meaningOf({ query, ast: written, indexPattern, options }: CheckInput): string {
  const isUnfit = variableErrors({ query, ast: written, indexPattern, options }).length > 0;
  const ast = options.variables && !isUnfit ? expandVariables(written) : written;
  const say = sayOf(options);
  const isLucene = query.language === 'lucene';
  const parameters = isLucene ? queryStringOptionsOf(options) : {};
  const needsAllWords = /^and$/i.test(String(parameters.default_operator));
  const setting = { say, isLucene, needsAllWords, messages: options.messages };
  const everyField: Target = { field: say('field.any'), kind: 'text', isOfSeveralFields: true };

  function targetOf(name: Pick<Literal, 'text' | 'pattern'>, path?: string): Target {
    const { text } = name;
    const pattern = isLucene && text.includes('*') ? patternOf(text) : name.pattern;
    if (pattern && text === '*' && path === undefined) return everyField;
    // The type of a forbidden field is nothing to tell.
    const fields = fieldIndex(indexPattern)
      .resolve({ text, pattern }, path)
      .filter((field) => isFieldAllowed(field.name, indexPattern, options.policy));
    const [kind = 'unknown', otherKind] = new Set(fields.map(kindOf));
    const areAll = (holds: (field: (typeof fields)[number]) => unknown): boolean =>
      fields.length > 0 && fields.every(holds);
    const isUnreachable = isLucene && areAll((field) => field.scripted || nestedPathOf(field));
    const ignoresCase = !isLucene && options.caseInsensitive && areAll(isKeyword);
    return {
      field: pattern ? say('field.like', { name: text }) : text,
      kind: otherKind ? 'unknown' : kind,
      isOfSeveralFields: pattern !== undefined,
      keepsSpaces: areAll(isKeyword),
      remark: isUnreachable ? 'unreachable' : ignoresCase ? 'any-case' : undefined,
    };
  }

  function defaultTarget(): Target {
    const given = parameters.fields ?? parameters.default_field ?? defaultFieldName(options)?.text;
    const names = [given ?? []].flat().map((name) => String(name).replace(/\^[\d.]+$/, ''));
    const targets = names.map((defaultField) =>
      targetOf(defaultFieldName({ defaultField }) ?? { text: '' }),
    );
    const [first = everyField, second] = targets;
    if (!second) return first;
    const kind = targets.every((target) => target.kind === first.kind) ? first.kind : 'unknown';
    const field = listed(
      targets.map((target) => target.field),
      say('or'),
      say,
    );
    return { field, kind, isOfSeveralFields: true };
  }

  /** Lucene leaves out a clause that has no word, and so a list that has no other. */
  function listOf(written: readonly Clause[], target: Target): Condition | undefined {
    const clauses = joinTermRuns(written);
    const found = occurrences(clauses, needsAllWords ? 'and' : 'or');
    const parts: Record<Occurrence, Condition[]> = { must: [], should: [], must_not: [] };
    clauses.forEach(({ child }, position) => {
      const condition = read(child, target);
      if (condition) parts[found[position] ?? 'should'].push(condition);
    });
    const { must, should, must_not: prohibited } = parts;
    const alternatives = should.length ? [joined('or', should)] : [];
    const required = [...(must.length ? must : alternatives), ...prohibited.map(negation)];
    if (!required.length) return undefined;
    const [part, optional] = [joined('and', required), must.length ? alternatives[0] : undefined];
    return optional ? { type: 'optional', part, optional } : part;
  }

  function read(node: QueryNode, target: Target, path?: string): Condition | undefined {
    const inner = (child: QueryNode): Condition => read(child, target, path) ?? fixed('nothing');
    switch (node.type) {
      case 'all':
        return fixed('everything');
      case 'dsl':
        return fixed('dsl');
      case 'and':
      case 'or':
        return joined(node.type, node.children.map(inner));
      case 'not':
        return node.child.type === 'all' ? fixed('nothing') : negation(inner(node.child));
      case 'group':
      case 'boost':
        return read(node.child, target, path);
      case 'clauses':
        return listOf(node.clauses, target);
      case 'field':
        return read(node.child, targetOf(node.field, path), path);
      case 'nested': {
        const part = read(node.child, target, fullName(node.path.text, path)) ?? fixed('nothing');
        return { type: 'nested', path: node.path.text, part };
      }
      case 'exists':
        return existsTest(targetOf(node.field));
      case 'regex':
        return regexTest(node.source, target);
      case 'range':
        return rangeTest(node, isLucene ? target : { ...target, remark: undefined }, setting);
      case 'term':
        if (target === everyField && isLoneStar(node.value)) return fixed('everything');
        return valueTest(node, target, setting);
    }
  }

  return wordsOf(read(ast, defaultTarget()) ?? fixed('nothing'), say).text;
}
