import type { Decorator, Preview } from '@storybook/react-vite';
import './preview.css';

/** Sets the page's `color-scheme`, which the components follow as they would in an application. */
const withTheme: Decorator = (Story, { globals, title, name, viewMode }) => {
  document.documentElement.dataset.theme = viewMode === 'story' ? globals.theme : 'light';
  if (viewMode !== 'story') return <Story />;
  return (
    <main>
      <h1 className="visually-hidden">{`${title}: ${name}`}</h1>
      <Story />
    </main>
  );
};

const preview: Preview = {
  decorators: [withTheme],
  initialGlobals: { theme: 'system' },
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System', icon: 'browser' },
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  parameters: {
    controls: { expanded: true },
    options: {
      storySort: { order: ['Playground', 'Query bar', ['Basics', 'Checks'], 'Forms', 'Dashboard'] },
    },
  },
};

export default preview;
