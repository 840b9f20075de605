import type { Meta, StoryObj } from '@storybook/react-vite';
import { QueryBar, type QueryBarProps } from 'kql-query-bar';
import { useRef, type CSSProperties, type ReactElement } from 'react';
import { kqlQuery } from '../data/queries.js';
import { arabicLabels, arabicMessages } from './arabic.js';
import { ShadcnCard } from './shadcn.js';
import { sharedArgs, withHint } from './story-setup.js';

const meta = {
  title: 'Query bar/Appearance',
  component: QueryBar,
  decorators: [withHint],
  args: { ...sharedArgs, defaultValue: kqlQuery('host:www* and not response:(200 or 304)') },
  argTypes: { provider: { control: false } },
} satisfies Meta<typeof QueryBar>;

export default meta;

type Story = StoryObj<typeof meta>;

/** The `theme` prop overrides the page's colour scheme. */
export const Dark: Story = { args: { theme: 'dark' } };

/** CSS variables, set here on the bar itself. They work on any ancestor too. */
export const CustomTheme: Story = {
  args: {
    showHelp: false,
    style: {
      '--kql-accent': 'light-dark(#8a3b00, #ffb874)',
      '--kql-background': 'light-dark(#fffaf0, #251d14)',
      '--kql-surface': 'light-dark(#f7eeda, #33291c)',
      '--kql-selected': 'light-dark(#fcedcf, #3d2e19)',
      '--kql-field': 'light-dark(#8a3b00, #ffb874)',
      '--kql-radius': '2px',
      '--kql-font-size': '16px',
    } as CSSProperties,
  },
};

/** The bar takes shadcn/ui's variables, follows its `dark` class, and draws its rows with `renderSuggestion`. */
export const Shadcn: Story = {
  name: 'shadcn/ui',
  args: { defaultValue: kqlQuery('extention:php') },
  render: (args) => (
    <>
      <ShadcnCard {...args} />
      <ShadcnCard {...args} isDark />
    </>
  ),
};

/** The controls follow the direction of the page. The query itself runs left to right. */
export const RightToLeft: Story = {
  args: {
    labels: arabicLabels,
    options: { messages: arabicMessages },
    placeholder: 'ابحث في السجلات',
    defaultValue: kqlQuery('extention:php'),
  },
  render: (args) => (
    <div dir="rtl" lang="ar">
      <QueryBar {...args} />
    </div>
  ),
};

function DialogWithBar(props: QueryBarProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <div>
      <button type="button" className="demo-button" onClick={() => dialog.current?.showModal()}>
        Edit the query
      </button>
      <dialog ref={dialog} className="demo demo-card" aria-labelledby="dialog-title">
        <h2 id="dialog-title">Edit the query</h2>
        <QueryBar {...props} />
        <p className="demo-hint">Escape closes the list first, and then the dialog.</p>
      </dialog>
    </div>
  );
}

/** The list stands in the top layer, so a small dialog does not clip it. */
export const InADialog: Story = {
  args: { defaultValue: undefined },
  render: (args) => <DialogWithBar {...args} />,
};
