import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Rule } from 'kql-query-bar/rules';
import { fn } from 'storybook/test';
import { AlertRuleForm } from './alert-rule-form.js';
import { ContainmentRuleForm } from './containment-rule-form.js';
import { Connected } from './data/connected.js';
import '../demo.css';

interface Args {
  /** The URL of Elasticsearch or OpenSearch. Empty: generated data in memory. */
  engineUrl: string;
  onSave(rule: Rule): void;
}

export default { title: 'Forms', args: { engineUrl: '', onSave: fn() } } satisfies Meta<Args>;

/** A threshold rule. The bar is a controlled field of react-hook-form. */
export const AlertRule: StoryObj<Args & { index: string }> = {
  args: { index: 'web-logs' },
  render: ({ engineUrl, index, onSave }) => (
    <Connected engineUrl={engineUrl} indices={{ index }}>
      {({ search, sources }) => (
        <AlertRuleForm {...sources.index} search={search} onSave={onSave} />
      )}
    </Connected>
  ),
};

/** A containment rule. Two uncontrolled bars, on different index patterns, are in a native form. */
export const ContainmentRule: StoryObj<Args & { entities: string; boundaries: string }> = {
  args: { entities: 'vehicles', boundaries: 'zones' },
  render: ({ engineUrl, entities, boundaries, onSave }) => (
    <Connected engineUrl={engineUrl} indices={{ entities, boundaries }}>
      {({ search, sources }) => (
        <ContainmentRuleForm {...sources} search={search} onSave={onSave} />
      )}
    </Connected>
  ),
};
