import { kqlWriter } from '../kql/writer.js';
import { luceneWriter } from '../lucene/writer.js';
import type { Language } from '../query/query.js';
import type { Writer } from '../syntax/writer.js';

/** How each language is written and edited. */
export const writers: Record<Language, Writer> = { kuery: kqlWriter, lucene: luceneWriter };
