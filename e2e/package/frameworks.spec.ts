import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { Bar } from '../browser/testing/bar.js';
import { filesIn, htmlFor, run, serve, test } from './testing/project.js';

const recipes = filesIn('docs/frameworks.md');

test('the Next.js recipe compiles on the server, and its bar suggests and submits', async ({
  page,
  createProject,
}) => {
  const cwd = createProject(['next@16', 'react', 'react-dom'], {
    ...recipes,
    'app/layout.jsx':
      'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  });
  run('npx next build', cwd);
  const start = [
    'node_modules/next/dist/bin/next',
    'start',
    '--hostname',
    '127.0.0.1',
    '--port',
    '0',
  ];
  const server = spawn(process.execPath, start, {
    cwd,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  });
  try {
    let output = '';
    server.stdout.on('data', (text) => (output += text));
    await expect.poll(() => output, { timeout: 60_000 }).toContain('Ready');
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`${/http:\/\/127[\d.:]+/.exec(output)![0]}/?q=status:(`);
    await expect(page.locator('pre')).toContainText('never closed');
    await page.getByRole('combobox').waitFor();
    const bar = new Bar(page);
    await bar.fill('');
    await bar.type('sta');
    await bar.option('status').click();
    await bar.type('>400');
    await bar.press('Enter');
    await expect(page.locator('pre')).toContainText('"range":{"status":{"gt":');
    expect(errors).toEqual([]);
  } finally {
    server.kill();
  }
});

test('the Vue recipe follows v-model both ways, without React', async ({ page, createProject }) => {
  const root = createProject(['vue@3', '@vitejs/plugin-vue@6', 'vite', '@codemirror/view'], {
    ...recipes,
    'index.html': htmlFor('main.js'),
    'vite.config.js': `import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] };`,
    'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#root');`,
    'App.vue': `
      <script setup>
      import { documentsProvider } from 'kql-query-bar/core';
      import { ref } from 'vue';
      import QueryBox from './QueryBox.vue';
      const provider = documentsProvider([{ status: 404 }]);
      const [query, dsl] = [ref({ query: '', language: 'kuery' }), ref()];
      </script>
      <template>
        <button @click="query = { query: 'status:[1 TO 2]', language: 'lucene' }">Set</button>
        <output>{{ query.query }} {{ JSON.stringify(dsl) }}</output>
        <QueryBox v-model="query" :provider="provider" @search="dsl = $event" />
      </template>`,
  });
  run('npx vite build', root);
  const server = await serve(root);
  try {
    await page.goto(server.url);
    const input = page.getByRole('combobox');
    await input.pressSequentially('status:');
    await page.getByRole('option', { name: /^404/ }).click();
    await expect(page.locator('output')).toHaveText('status:404');
    await page.getByRole('button', { name: 'Set' }).click();
    await input.press('Enter');
    await expect(page.locator('output')).toContainText(
      '{"query_string":{"query":"status:[1 TO 2]"',
    );
  } finally {
    await server.close();
  }
});
