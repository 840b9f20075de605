import { kqlReader } from '../kql/read.js';
import { luceneReader } from '../lucene/read.js';
import type { Language } from '../query/query.js';
import type { Reader } from '../syntax/language.js';

/** How each language is parsed. Apart from `writers`, so that compiling bundles no editing code. */
export const readers: Record<Language, Reader> = { kuery: kqlReader, lucene: luceneReader };
