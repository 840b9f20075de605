// Holds the built declarations to the reports in docs/api. `--update` rewrites the reports.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const entries = {
  'kql-query-bar': 'index',
  codemirror: 'codemirror/index',
  core: 'core',
  lazy: 'react/lazy/index',
  server: 'server/index',
  rules: 'rules/index',
  export: 'export/index',
};
const quiet = { default: { logLevel: ExtractorLogLevel.None } };

mkdirSync('docs/api', { recursive: true });
for (const [name, file] of Object.entries(entries)) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(`dist/${file}.d.ts`),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { module: 'nodenext', target: 'es2022', types: [] } },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('docs/api'),
        reportTempFolder: resolve('node_modules/.cache/api'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes('--update') });
  if (!succeeded) {
    console.error(
      `The public API of ${name} has changed. If that is meant, run: npm run api -- --update`,
    );
    process.exitCode = 1;
  }
}
