import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { AlertRuleForm } from './alert-rule-form.js';
import { TwoBarsForm } from './two-bars-form.js';
import '../demo.css';

export default { title: 'Forms' } satisfies Meta;

/** The bar as a controlled field of react-hook-form. */
export const AlertRule: StoryObj<typeof AlertRuleForm> = {
  args: { onSave: fn() },
  render: (args) => <AlertRuleForm {...args} />,
};

/** Two uncontrolled bars, on different index patterns, in a native form. */
export const TwoBars: StoryObj = { render: () => <TwoBarsForm /> };
