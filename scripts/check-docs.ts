// Type-checks each block of TypeScript in the docs as a module of its own.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { codeBlocks } from './code-blocks.js';
import { pages } from './pages.js';

const modules = new Map<string, string>();
for (const page of pages) {
  for (const { extension, code, line } of codeBlocks(readFileSync(page, 'utf8'))) {
    // The blank lines make an error's line number that of the page.
    modules.set(
      resolve(`${page}.${line}.${extension}`).replaceAll('\\', '/'),
      `${'\n'.repeat(line)}${code}export {};`,
    );
  }
}

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
const host = ts.createCompilerHost(options);
host.readFile = (name) => modules.get(name) ?? ts.sys.readFile(name);
const declarations = fileNames.filter((name) => name.endsWith('.d.ts'));
const program = ts.createProgram([...modules.keys(), ...declarations], options, host);
const errors = [...modules.keys()].flatMap((name) =>
  ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
);

console.log(
  ts.formatDiagnostics(errors, host) || `${modules.size} blocks of code in the docs type-check.`,
);
if (errors.length || !modules.size) process.exitCode = 1;
