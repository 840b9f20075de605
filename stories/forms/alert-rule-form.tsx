import { QueryBar, QueryError, validate, type Query } from 'kql-query-bar';
import { useState, type ReactElement, type SelectHTMLAttributes } from 'react';
import { Controller, useForm, useWatch } from 'react-hook-form';
import { kqlQuery } from '../data/queries.js';
import { logs, logsProvider } from '../data/sample-logs.js';
import { webLogsPattern } from '../data/web-logs.js';
import { aggregations, testRule, type AlertRule, type RuleTest } from './alert-rule.js';
import { RuleTestResult } from './rule-test-result.js';

const defaultValues: AlertRule = {
  query: kqlQuery('response >= 500'),
  window: '24h',
  aggregation: 'count',
  field: 'bytes',
  groupBy: 'host',
  threshold: 3,
};

interface SelectProps extends SelectHTMLAttributes<HTMLSelectElement> {
  label: string;
  choices: readonly string[];
}

function Select({ label, choices, ...select }: SelectProps): ReactElement {
  return (
    <div className="demo-field">
      <label htmlFor={select.name}>{label}</label>
      <select id={select.name} {...select}>
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice || 'nothing'}
          </option>
        ))}
      </select>
    </div>
  );
}

function checkQuery(query: Query): string | true {
  return (
    validate(query, webLogsPattern).find(({ severity }) => severity === 'error')?.message ?? true
  );
}

/** An alert rule in react-hook-form, with the bar as one of its fields. */
export function AlertRuleForm({ onSave }: { onSave: (rule: AlertRule) => void }): ReactElement {
  const { control, register, handleSubmit, reset, formState } = useForm({ defaultValues });
  const [timeWindow, aggregation] = useWatch({ control, name: ['window', 'aggregation'] });
  const [outcome, setOutcome] = useState<{ summary: string; test?: RuleTest }>();
  const thresholdError = formState.errors.threshold?.message;

  function runTest(rule: AlertRule): void {
    try {
      const test = testRule(rule, logs);
      setOutcome({ summary: `Matches in the last ${rule.window}: ${test.matches.length}`, test });
    } catch (error) {
      // The matcher refuses what an engine would, such as a word in a number field.
      if (!(error instanceof QueryError)) throw error;
      setOutcome({ summary: error.message });
    }
  }

  function save(rule: AlertRule): void {
    onSave(rule);
    setOutcome({ summary: `Saved the rule for ${rule.query.query}` });
  }

  function startOver(): void {
    reset();
    setOutcome(undefined);
  }

  return (
    <form className="demo demo-card" onSubmit={handleSubmit(save)}>
      <h2>New alert rule</h2>
      <div className="demo-field">
        <label htmlFor="query">Query</label>
        <Controller
          control={control}
          name="query"
          rules={{ validate: checkQuery }}
          render={({ field }) => (
            <QueryBar
              {...field}
              id="query"
              required
              showSubmit={false}
              provider={logsProvider}
              timeRange={{ from: `now-${timeWindow}`, to: 'now' }}
              placeholder="Which of the generated web logs count?"
            />
          )}
        />
      </div>
      <div className="demo-row">
        <Select label="Time window" choices={['1h', '6h', '24h', '7d']} {...register('window')} />
        <Select
          label="Aggregation"
          choices={Object.keys(aggregations)}
          {...register('aggregation')}
        />
        {aggregation !== 'count' && (
          <Select label="Of field" choices={['bytes', 'duration']} {...register('field')} />
        )}
        <Select
          label="Group by"
          choices={['', 'host', 'method', 'response', 'extension']}
          {...register('groupBy')}
        />
        <div className="demo-field">
          <label htmlFor="threshold">Fires above</label>
          <input
            id="threshold"
            type="number"
            step="any"
            aria-invalid={!!thresholdError}
            aria-describedby="threshold-error"
            {...register('threshold', { valueAsNumber: true, required: 'Enter a number.' })}
          />
          <span id="threshold-error" className="demo-error">
            {thresholdError}
          </span>
        </div>
      </div>
      <div className="demo-row">
        <button type="submit" className="demo-button">
          Save rule
        </button>
        <button type="button" className="demo-button" onClick={handleSubmit(runTest)}>
          Test query
        </button>
        <button type="button" className="demo-button" onClick={startOver}>
          Start over
        </button>
      </div>
      <div>
        <p role="status">{outcome?.summary}</p>
        {!!outcome?.test?.matches.length && <RuleTestResult {...outcome.test} />}
      </div>
    </form>
  );
}
