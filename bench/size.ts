// What the two usual imports add to an application's bundle.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { build as vite, type Rolldown } from 'vite';
import { report } from './measure.js';

interface Bundle {
  code: string;
  modules: string[];
}

const external = ['react', 'react/jsx-runtime', 'react-dom'];

async function withVite(source: string): Promise<Bundle> {
  const input = 'virtual:entry';
  const { output } = (await vite({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : undefined),
        load: (id) => (id === input ? source : undefined),
      },
    ],
    build: {
      write: false,
      copyPublicDir: false,
      rolldownOptions: { input, external, output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  return { code: output[0].code, modules: [...output[0].moduleIds, ...output[0].imports] };
}

async function withEsbuild(contents: string): Promise<Bundle> {
  const { outputFiles, metafile } = await esbuild({
    stdin: { contents, resolveDir: '.' },
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0]?.text ?? '', modules: Object.keys(metafile.inputs) };
}

for (const [name, file, atMost] of [
  ['QueryBar', 'index.js', 200],
  ['toQueryDsl', 'core.js', 40],
] as const) {
  const path = fileURLToPath(new URL(`../dist/${file}`, import.meta.url));
  const source = `import { ${name} } from ${JSON.stringify(path)}; globalThis.kept = ${name};`;
  for (const [bundler, bundle] of [
    ['Vite', withVite],
    ['esbuild', withEsbuild],
  ] as const) {
    const { code, modules } = await bundle(source);
    report(
      `import { ${name} }, bundled by ${bundler}`,
      'minified and gzipped, kB',
      gzipSync(code).length / 1000,
      { atMost },
    );
    const stray = file === 'core.js' && modules.find((id) => /@codemirror|\breact\b/.test(id));
    if (stray) throw new Error(`/core must not pull in ${stray}.`);
    if (code.includes('topLeft')) throw new Error(`${name} must not pull in migrateLegacyKuery.`);
  }
}
