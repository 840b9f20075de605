// Marks dist/cjs as CommonJS, and gives it its own copy of the types, which then count as CommonJS too.
import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';

const isTypes = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();
for (const name of readdirSync('dist').filter((each) => each !== 'cjs')) {
  cpSync(`dist/${name}`, `dist/cjs/${name}`, { recursive: true, filter: isTypes });
}
const manifest = { type: 'commonjs', sideEffects: ['./jsdom/*.js'] };
writeFileSync('dist/cjs/package.json', `${JSON.stringify(manifest)}\n`);
