import type { Policy } from '../dsl/options.js';
import { readers } from '../languages/readers.js';
import { isObject } from '../query/json.js';
import { checkField } from './fields.js';
import { MAX_GROUP_FIELDS, MAX_GROUP_SIZE, MAX_SIZE, MAX_TOP_GROUPS, spelled } from './limits.js';
import { RuleError } from './rule-error.js';
import type { ContainmentRule, Rule, RuleQuery, ThresholdRule } from './rule.js';

function need(isMet: unknown, property: string, reason: string): void {
  if (!isMet) throw new RuleError(property, reason);
}

function needOneOf(value: unknown, property: string, choices: readonly string[]): void {
  const listed = choices.map((choice) => `"${choice}"`).join(', ');
  need(choices.includes(value as string), property, `Give one of ${listed}.`);
}

function needCount(value: number | undefined, property: string, min: number, max: number): void {
  const fits = value === undefined || (Number.isInteger(value) && value >= min && value <= max);
  need(fits, property, `Give a whole number from ${min} to ${spelled(max)}.`);
}

function validateQuery({ indexPattern, query, filters }: RuleQuery, prefix: string): void {
  const isPattern = isObject(indexPattern) && Array.isArray(indexPattern.fields);
  need(isPattern, `${prefix}indexPattern`, 'Give an index pattern, with a title and fields.');
  // In a URL, an empty name would search every index.
  const { title } = indexPattern;
  need(typeof title === 'string' && title.trim(), `${prefix}indexPattern.title`, 'Name an index.');
  const isQuery = isObject(query) && (typeof query.query === 'string' || isObject(query.query));
  need(isQuery, `${prefix}query`, 'Give { query, language }. An empty text matches everything.');
  needOneOf(query.language, `${prefix}query.language`, Object.keys(readers));
  need(filters === undefined || Array.isArray(filters), `${prefix}filters`, 'Give a list.');
}

function validateTimeField({ indexPattern }: RuleQuery, prefix: string): void {
  const property = `${prefix}indexPattern.timeFieldName`;
  need(indexPattern.timeFieldName, property, 'Name the date field that the window applies to.');
  // The window is the host's doing, so no policy applies to its field.
  checkField(property, indexPattern.timeFieldName, 'time', indexPattern, undefined);
}

function validateCondition({ comparator, threshold }: ThresholdRule): void {
  needOneOf(comparator, 'comparator', ['>', '>=', '<', '<=', 'between']);
  const isRange = comparator === 'between';
  const fits = Array.isArray(threshold) && threshold.length === (isRange ? 2 : 1);
  need(
    fits,
    'threshold',
    `"${comparator}" takes a list of ${isRange ? 'two numbers' : 'one number'}.`,
  );
  for (const [at, end] of threshold.entries()) {
    need(Number.isFinite(end), `threshold[${at}]`, 'Give a number.');
  }
  const [lower = 0, upper = lower] = threshold;
  need(
    lower <= upper,
    'threshold',
    `No value is between ${lower} and ${upper}. Put the lower end first.`,
  );
}

function validateThreshold(rule: ThresholdRule, policy: Policy | undefined): void {
  const { indexPattern, aggregate = { op: 'count' }, groupBy = [], excludePrevious = false } = rule;
  validateQuery(rule, '');
  validateTimeField(rule, '');
  need(isObject(aggregate), 'aggregate', 'Give { op, field }.');
  needOneOf(aggregate.op, 'aggregate.op', ['count', 'avg', 'sum', 'min', 'max']);
  if (aggregate.op !== 'count') {
    checkField('aggregate.field', aggregate.field, 'number', indexPattern, policy);
  }
  const isShort = Array.isArray(groupBy) && groupBy.length <= MAX_GROUP_FIELDS;
  need(isShort, 'groupBy', `Give a list of up to ${MAX_GROUP_FIELDS} fields.`);
  for (const [at, name] of groupBy.entries()) {
    checkField(`groupBy[${at}]`, name, 'key', indexPattern, policy);
    need(groupBy.indexOf(name) === at, `groupBy[${at}]`, `"${name}" is there twice.`);
  }
  needCount(rule.groups, 'groups', 1, MAX_TOP_GROUPS);
  validateCondition(rule);
  needCount(rule.size, 'size', 0, groupBy.length ? MAX_GROUP_SIZE : MAX_SIZE);
  need(typeof excludePrevious === 'boolean', 'excludePrevious', 'Give true or false.');
  need(
    !excludePrevious || !groupBy.length,
    'excludePrevious',
    'Earlier matches cannot be left out of groups. Turn it off, or remove "groupBy".',
  );
}

function validateContainment(rule: ContainmentRule, policy: Policy | undefined): void {
  const { entities, boundaries } = rule;
  needOneOf(rule.crossing, 'crossing', ['entered', 'exited', 'crossed']);
  need(isObject(entities), 'entities', 'Give { indexPattern, query, idField, geoField }.');
  validateQuery(entities, 'entities.');
  validateTimeField(entities, 'entities.');
  checkField('entities.idField', entities.idField, 'key', entities.indexPattern, policy);
  checkField('entities.geoField', entities.geoField, 'point', entities.indexPattern, policy);
  need(isObject(boundaries), 'boundaries', 'Give { indexPattern, query, geoField }.');
  validateQuery(boundaries, 'boundaries.');
  const { indexPattern, geoField, nameField } = boundaries;
  checkField('boundaries.geoField', geoField, 'shape', indexPattern, policy);
  if (nameField !== undefined) {
    checkField('boundaries.nameField', nameField, 'name', indexPattern, policy);
  }
}

/** Throws a `RuleError` for the first property at fault. Rules come from storage, whatever their type says. */
export function validateRule(rule: Rule, policy: Policy | undefined): void {
  need(isObject(rule), 'rule', 'Give an object.');
  needOneOf(rule.type, 'type', ['threshold', 'containment']);
  need(
    typeof rule.window === 'string' && /^[1-9]\d*[smhdw]$/.test(rule.window),
    'window',
    'Give a whole number above 0 and one of the units s, m, h, d and w, such as "5m".',
  );
  if (rule.type === 'threshold') validateThreshold(rule, policy);
  else validateContainment(rule, policy);
}
