import type { Language } from '../../query/query.js';
import type { QueryBarLabels } from './labels.js';

/** Rows of the syntax help: what to type, and the label that explains it. */
export type HelpRows = readonly (readonly [string, keyof QueryBarLabels])[];

const COMMON: HelpRows = [
  ['status:404', 'helpValue'],
  ['message:"timed out"', 'helpPhrase'],
  ['host:web-*', 'helpWildcard'],
];

/** The example queries of each language. */
export const helpExamples: Record<Language, HelpRows> = {
  kuery: [
    ...COMMON,
    ['user:*', 'helpExists'],
    ['bytes >= 1000', 'helpCompare'],
    ['method:(GET or PUT)', 'helpList'],
    ['a:1 and not b:2', 'helpCombine'],
    ['item:{ a:1 and b:2 }', 'helpNested'],
  ],
  lucene: [
    ...COMMON,
    ['_exists_:user', 'helpExists'],
    ['bytes:>=1000', 'helpCompare'],
    ['bytes:[100 TO 500]', 'helpRange'],
    ['method:(GET OR PUT)', 'helpList'],
    ['a:1 AND NOT b:2', 'helpCombine'],
    ['city:berlin~1', 'helpFuzzy'],
    ['host:/web-[0-9]+/', 'helpRegex'],
  ],
};

/** The keys that are hard to guess. */
export function helpKeys(isMac: boolean): HelpRows {
  return [
    ['Ctrl Space', 'helpSuggestKey'],
    [isMac ? 'Option Enter' : 'Alt Enter', 'helpFixKey'],
    ['F8', 'helpStepKey'],
    [isMac ? 'Shift ⌘ F' : 'Shift Alt F', 'helpFormatKey'],
    ['Shift Enter', 'helpLineKey'],
  ];
}
