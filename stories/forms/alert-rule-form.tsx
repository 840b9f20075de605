import { QueryBar, type IndexPattern, type Query } from 'kql-query-bar';
import {
  checkRule,
  runRule,
  type RuleOptions,
  type RuleResult,
  type ThresholdRule,
} from 'kql-query-bar/rules';
import { useState, type ReactElement } from 'react';
import { Controller, useForm, useWatch } from 'react-hook-form';
import { kqlQuery } from '../data/queries.js';
import type { Source } from './data/connected.js';
import {
  Buttons,
  controlProps,
  fieldNames,
  Input,
  Labelled,
  Select,
  type Choice,
} from './fields.js';
import { ThresholdResult } from './results/threshold-result.js';
import { useAttempt } from './use-attempt.js';

/** Each has the path of its property in the rule, so that a `RuleError` names its control. */
type Values = Required<
  Pick<ThresholdRule, 'window' | 'aggregate' | 'groups' | 'comparator' | 'size' | 'excludePrevious'>
> & { query: Query; groupBy: string[]; threshold: number[] };

const COMPARATORS: Choice[] = [
  ['>', 'is above'],
  ['>=', 'is at least'],
  ['<', 'is below'],
  ['<=', 'is at most'],
  ['between', 'is between'],
];
const GROUP_LABELS = ['Group by', 'Second field', 'Third field', 'Fourth field'];

function defaultsFor(indexPattern: IndexPattern): Values {
  const numbers = fieldNames(indexPattern, 'number');
  return {
    query: kqlQuery(numbers.includes('response') ? 'response >= 500' : ''),
    window: '24h',
    aggregate: { op: 'count', field: numbers[0] },
    groupBy: [fieldNames(indexPattern, 'string').includes('host') ? 'host' : '', '', '', ''],
    groups: 10,
    comparator: '>',
    threshold: [3, 10],
    size: 5,
    excludePrevious: false,
  };
}

/** The fields up to the first "nothing". The selects after it are hidden. */
const chosen = (groupBy: string[]): string[] => groupBy.slice(0, [...groupBy, ''].indexOf(''));

function ruleOf(values: Values, indexPattern: IndexPattern): ThresholdRule {
  const { aggregate, groups, comparator, threshold, ...rest } = values;
  const groupBy = chosen(values.groupBy);
  return {
    type: 'threshold',
    indexPattern,
    ...rest,
    aggregate: aggregate.op === 'count' ? { op: 'count' } : aggregate,
    groupBy,
    ...(groupBy.length > 0 && { groups }),
    comparator,
    threshold: threshold.slice(0, comparator === 'between' ? 2 : 1),
  };
}

/** The props of `AlertRuleForm`. */
export interface AlertRuleFormProps extends Source, Pick<RuleOptions, 'search'> {
  onSave(rule: ThresholdRule): void;
}

/** A threshold rule in react-hook-form, with the bar as one of its fields. */
export function AlertRuleForm({
  indexPattern,
  provider,
  search,
  onSave,
}: AlertRuleFormProps): ReactElement {
  const { control, register, handleSubmit, reset } = useForm({
    defaultValues: defaultsFor(indexPattern),
  });
  const [timeWindow, op, groupBy, comparator] = useWatch({
    control,
    name: ['window', 'aggregate.op', 'groupBy', 'comparator'],
  });
  const { summary, found, fault, attempt, clear } = useAttempt<RuleResult>();
  const [last, setLast] = useState<{ values: string; result: RuleResult }>();

  // To test the same rule again is its next run, as on a server.
  const test = (values: Values): Promise<void> =>
    attempt('The rule could not be tested.', async (signal) => {
      const text = JSON.stringify(values);
      const state = last?.values === text ? last.result.state : undefined;
      const result = await runRule(ruleOf(values, indexPattern), { search, state, signal });
      setLast({ values: text, result });
      const matches = state && values.excludePrevious ? 'New matches' : 'Matches';
      return {
        summary: `${matches} in the last ${values.window}: ${result.matches}`,
        found: result,
      };
    });

  const save = (values: Values): Promise<void> =>
    attempt('The rule was not saved.', async (signal) => {
      const rule = ruleOf(values, indexPattern);
      await checkRule(rule, { search, signal });
      onSave(rule);
      return { summary: `Saved the rule for ${rule.query.query.trim() || 'all documents'}` };
    });

  function startOver(): void {
    reset();
    setLast(undefined);
    clear();
  }

  const number = (name: 'groups' | 'size' | `threshold.${number}`) => ({
    type: 'number',
    step: 'any',
    fault,
    ...register(name, { valueAsNumber: true }),
  });
  const keys: Choice[] = [
    ['', 'nothing'],
    ...fieldNames(indexPattern, 'string', 'number', 'boolean', 'ip'),
  ];
  const depth = chosen(groupBy).length;

  return (
    <form className="demo demo-card" onSubmit={handleSubmit(save)}>
      <h2>New alert rule</h2>
      <Labelled name="query" label="Query" fault={fault}>
        <Controller
          control={control}
          name="query"
          render={({ field }) => (
            <QueryBar
              {...field}
              {...controlProps('query', fault)}
              showSubmit={false}
              provider={provider}
              timeRange={{ from: `now-${timeWindow}`, to: 'now' }}
              placeholder={`All documents in ${indexPattern.title}`}
            />
          )}
        />
      </Labelled>
      <div className="demo-row">
        <Select
          label="Aggregation"
          choices={['count', 'avg', 'sum', 'min', 'max']}
          fault={fault}
          {...register('aggregate.op')}
        />
        {op !== 'count' && (
          <Select
            label="Of field"
            choices={fieldNames(indexPattern, 'number')}
            fault={fault}
            {...register('aggregate.field')}
          />
        )}
        <Select
          label="Fires when it"
          choices={COMPARATORS}
          fault={fault}
          {...register('comparator')}
        />
        <Input label="Threshold" {...number('threshold.0')} />
        {comparator === 'between' && <Input label="Upper end" {...number('threshold.1')} />}
      </div>
      <div className="demo-row">
        {GROUP_LABELS.slice(0, depth + 1).map((label, at) => (
          <Select
            key={label}
            label={label}
            choices={keys}
            fault={fault}
            {...register(`groupBy.${at}`)}
          />
        ))}
        {depth > 0 && <Input label="Top groups" {...number('groups')} />}
      </div>
      <div className="demo-row">
        <Select
          label="Time window"
          choices={['1h', '6h', '24h', '7d']}
          fault={fault}
          {...register('window')}
        />
        <Input label="Documents in an alert" {...number('size')} />
        <Input
          label="Leave out earlier matches"
          type="checkbox"
          fault={fault}
          {...register('excludePrevious')}
        />
      </div>
      <Buttons onTest={handleSubmit(test)} onStartOver={startOver} />
      <div>
        <p role="status">{summary}</p>
        {found && <ThresholdResult {...found} />}
      </div>
    </form>
  );
}
