import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: ['../public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      publicDir: false,
      // Only generated parsers and a worker import these. Vite would find them late and reload the page.
      optimizeDeps: {
        include: ['@lezer/common', '@lezer/highlight', '@lezer/lr', 'papaparse', 'jsonc-parser'],
      },
      build: { chunkSizeWarningLimit: 4000 },
    }),
};

export default config;
