// What the usual imports add to an application's first load. Code behind `import()` comes later.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { build as vite, type Rolldown } from 'vite';
import { report } from './measure.js';

interface Bundle {
  files: string[];
  modules: string[];
}

const external = ['react', 'react/jsx-runtime', 'react-dom'];

/** A chunk and all that it imports statically. */
function withImports<Chunk>(entry: Chunk, importsOf: (chunk: Chunk) => Chunk[]): Chunk[] {
  const chunks = new Set([entry]);
  for (const chunk of chunks) for (const imported of importsOf(chunk)) chunks.add(imported);
  return [...chunks];
}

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
    build: { write: false, copyPublicDir: false, rolldownOptions: { input, external } },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((each) => each.type === 'chunk');
  const first = withImports(output[0], ({ imports }) =>
    chunks.filter(({ fileName }) => imports.includes(fileName)),
  );
  return {
    files: first.map(({ code }) => code),
    modules: first.flatMap(({ moduleIds, imports }) => [...moduleIds, ...imports]),
  };
}

async function withEsbuild(contents: string): Promise<Bundle> {
  const {
    outputFiles,
    metafile: { outputs },
  } = await esbuild({
    stdin: { contents, resolveDir: '.' },
    external,
    bundle: true,
    splitting: true,
    outdir: 'out',
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const first = withImports('out/stdin.js', (name) =>
    (outputs[name]?.imports ?? [])
      .filter(({ kind }) => kind === 'import-statement')
      .map(({ path }) => path),
  );
  return {
    files: outputFiles
      .filter(({ path }) => first.includes(`out/${basename(path)}`))
      .map(({ text }) => text),
    modules: first.flatMap((name) => Object.keys(outputs[name]?.inputs ?? { [name]: true })),
  };
}

for (const [name, entry, file, atMost] of [
  ['QueryBar', '', 'index.js', 200],
  ['QueryBar', '/lazy', 'react/lazy/index.js', 12],
  // This misses its aim of 40 kB, as docs/performance.md explains. The limit stops further growth.
  ['toQueryDsl', '/core', 'core.js', 53],
] as const) {
  const path = fileURLToPath(new URL(`../dist/${file}`, import.meta.url));
  const source = `import { ${name} } from ${JSON.stringify(path)}; globalThis.kept = ${name};`;
  for (const [bundler, bundle] of [
    ['Vite', withVite],
    ['esbuild', withEsbuild],
  ] as const) {
    const { files, modules } = await bundle(source);
    report(
      `import { ${name} } from 'kql-query-bar${entry}', bundled by ${bundler}`,
      'minified and gzipped, kB',
      files.reduce((sum, code) => sum + gzipSync(code).length, 0) / 1000,
      { atMost },
    );
    const stray = file === 'core.js' && modules.find((id) => /@codemirror|\breact\b/.test(id));
    if (stray) throw new Error(`/core must not pull in ${stray}.`);
    if (files.some((code) => code.includes('topLeft')))
      throw new Error(`${name} must not pull in migrateLegacyKuery.`);
  }
}

const root = JSON.stringify(fileURLToPath(new URL('../dist/index.js', import.meta.url)));
for (const name of ['FilterPills', 'FilterBar']) {
  const { files } = await withEsbuild(
    `import { ${name} } from ${root}; globalThis.kept = ${name};`,
  );
  if (files.some((code) => code.includes('kql-filter-editor')) !== (name === 'FilterBar'))
    throw new Error('The filter editor must come with FilterBar, and not with FilterPills.');
}
