import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { Playground as PlaygroundPage } from './playground.js';

/** The props that can be tried here. The page itself sets the provider and the value. */
const controls = {
  placeholder: 'Type a field name, or any words',
  checkHits: true,
  matchAnywhere: true,
  narrowValues: true,
  autoPair: true,
  convertOnSwitch: true,
  showClear: true,
  showLanguageSwitch: true,
  showHelp: true,
  showSubmit: true,
  required: false,
  disabled: false,
  readOnly: false,
  options: { compact: true, timeZone: 'UTC', caseInsensitive: false, allowLeadingWildcards: true },
};

const meta = {
  title: 'Playground',
  component: PlaygroundPage,
  parameters: {
    layout: 'fullscreen',
    controls: { include: [...Object.keys(controls), 'theme', 'storageKey'], sort: 'alpha' },
  },
  args: { ...controls, onChange: fn(), onSubmit: fn() },
  argTypes: { theme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] } },
} satisfies Meta<typeof PlaygroundPage>;

export default meta;

/** The bar over the Elastic Common Schema, your own cluster or your own file. */
export const Playground: StoryObj<typeof meta> = {};
