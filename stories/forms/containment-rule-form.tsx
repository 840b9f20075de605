import { QueryBar, resolveTimeRange, type Language } from 'kql-query-bar';
import {
  checkRule,
  runRule,
  type ContainmentRule,
  type RuleOptions,
  type RuleQuery,
} from 'kql-query-bar/rules';
import { useRef, type ReactElement } from 'react';
import type { Source } from './data/connected.js';
import { Buttons, controlProps, fieldNames, Input, Labelled, Select } from './fields.js';
import { ContainmentResult, type TwoRuns } from './results/containment-result.js';
import { useAttempt } from './use-attempt.js';

type Sources = Record<'entities' | 'boundaries', Source>;

/** The props of `ContainmentRuleForm`. */
export interface ContainmentRuleFormProps extends Sources, Pick<RuleOptions, 'search'> {
  onSave(rule: ContainmentRule): void;
}

/** Each control has the path of its property in the rule as its name. */
function ruleOf(form: HTMLFormElement | null, sources: Sources): ContainmentRule {
  const data = new FormData(form ?? undefined);
  const text = (name: string): string => String(data.get(name) ?? '');
  const part = (role: keyof Sources): RuleQuery & { geoField: string } => ({
    indexPattern: sources[role].indexPattern,
    query: { query: text(`${role}.query`), language: text(`${role}.query.language`) as Language },
    geoField: text(`${role}.geoField`),
  });
  return {
    type: 'containment',
    crossing: text('crossing') as ContainmentRule['crossing'],
    window: text('window'),
    entities: { ...part('entities'), idField: text('entities.idField') },
    boundaries: { ...part('boundaries'), nameField: text('boundaries.nameField') || undefined },
  };
}

/** A containment rule in a plain form. Its two bars keep their own state, and reach it through `FormData`. */
export function ContainmentRuleForm({
  search,
  onSave,
  ...sources
}: ContainmentRuleFormProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const { summary, found, fault, attempt, clear } = useAttempt<TwoRuns>();

  // A crossing lies between two runs, so a test makes both: one a window ago, and one now.
  const test = (): Promise<void> =>
    attempt('The rule could not be tested.', async (signal) => {
      const rule = ruleOf(form.current, sources);
      const { from, to } = resolveTimeRange({ from: `now-${rule.window}`, to: 'now' });
      const before = await runRule(rule, { search, signal, now: from });
      const after = await runRule(rule, { search, signal, now: to, state: before.state });
      return {
        summary: `Alerts in the last ${rule.window}: ${after.alerts.length}`,
        found: { before, after },
      };
    });

  const save = (): Promise<void> =>
    attempt('The rule was not saved.', async (signal) => {
      const rule = ruleOf(form.current, sources);
      await checkRule(rule, { search, signal });
      onSave(rule);
      return { summary: 'Saved the rule.' };
    });

  const bar = (role: keyof Sources, label: string): ReactElement => (
    <Labelled name={`${role}.query`} label={label} fault={fault}>
      <QueryBar
        {...controlProps(`${role}.query`, fault)}
        name={`${role}.query`}
        showSubmit={false}
        provider={sources[role].provider}
        placeholder={`All of ${sources[role].indexPattern.title}`}
      />
    </Labelled>
  );
  const ids = fieldNames(sources.entities.indexPattern, 'string', 'number', 'ip');
  const names = fieldNames(sources.boundaries.indexPattern, 'string', 'number');
  const shapeField = sources.boundaries.indexPattern.fields.find(
    ({ type }) => type === 'geo_shape',
  );

  return (
    <form
      ref={form}
      className="demo demo-card"
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
      onReset={clear}
    >
      <h2>New containment rule</h2>
      {bar('entities', 'Entities')}
      <div className="demo-row">
        <Select
          name="entities.idField"
          label="Id field"
          choices={ids}
          defaultValue={ids.find((id) => id === 'vehicle')}
          fault={fault}
        />
        <Select
          name="entities.geoField"
          label="Point field"
          choices={fieldNames(sources.entities.indexPattern, 'geo_point')}
          fault={fault}
        />
      </div>
      {bar('boundaries', 'Boundaries')}
      <div className="demo-row">
        <Select
          name="boundaries.nameField"
          label="Name field"
          choices={[['', '_id'], ...names]}
          defaultValue={names.find((name) => name === 'name')}
          fault={fault}
        />
        <Input
          name="boundaries.geoField"
          label="Shape field"
          defaultValue={shapeField?.name ?? 'shape'}
          fault={fault}
        />
      </div>
      <div className="demo-row">
        <Select
          name="crossing"
          label="Fires when an entity has"
          choices={['entered', 'exited', 'crossed']}
          defaultValue="crossed"
          fault={fault}
        />
        <Select
          name="window"
          label="Time window"
          choices={['5m', '15m', '1h']}
          defaultValue="15m"
          fault={fault}
        />
      </div>
      <Buttons onTest={test} onStartOver={() => form.current?.reset()} />
      <div>
        <p role="status">{summary}</p>
        {found && <ContainmentResult {...found} />}
      </div>
    </form>
  );
}
