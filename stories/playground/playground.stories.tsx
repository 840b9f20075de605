import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { Playground as PlaygroundPage } from './playground.js';

const meta = {
  title: 'Playground',
  component: PlaygroundPage,
  parameters: { layout: 'fullscreen' },
  args: {
    placeholder: 'Type a field name, or any words',
    narrowValues: true,
    autoPair: true,
    convertOnSwitch: true,
    disabled: false,
    readOnly: false,
    options: {
      compact: true,
      timeZone: 'UTC',
      caseInsensitive: false,
      allowLeadingWildcards: true,
    },
    onChange: fn(),
    onSubmit: fn(),
  },
  argTypes: {
    placeholder: { description: 'Shown while the text is empty.' },
    narrowValues: { description: 'Whether the rest of the query narrows the suggested values.' },
    autoPair: { description: 'Whether a typed quote or bracket gets its closer.' },
    convertOnSwitch: { description: 'Whether switching language converts the text.' },
    disabled: { description: 'Takes the bar out of use.' },
    readOnly: { description: 'Lets the query be read and copied, but not changed.' },
    theme: {
      description: "The bar's own colours. By default it follows the page.",
      control: 'inline-radio',
      options: ['light', 'dark', 'auto'],
    },
    options: { description: 'How the query is checked and compiled.' },
  },
} satisfies Meta<typeof PlaygroundPage>;

export default meta;

/** The bar over the Elastic Common Schema, your own cluster or your own file. */
export const Playground: StoryObj<typeof meta> = {};
