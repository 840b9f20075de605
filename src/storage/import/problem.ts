/** Why a file, or a part of it, was not imported. */
export type ImportProblemCode =
  | 'bad-encoding'
  | 'not-json'
  | 'newer'
  | 'no-queries'
  | 'damaged-query'
  | 'unsupported-language'
  | 'not-stored';

/** A file, or a part of it, that was not imported. */
export interface ImportProblem {
  code: ImportProblemCode;
  /** Names the cause, in English. */
  message: string;
  /** The title of the query that it is about. */
  title?: string;
  /** For `not-json`, the line of the file, from 1. */
  line?: number;
  /** For `not-stored`, what the store rejected with. */
  cause?: unknown;
}

/** A problem that kept one query out. */
export function leftOut(code: ImportProblemCode, title: unknown, reason: string): ImportProblem {
  return typeof title === 'string'
    ? { code, title, message: `"${title}" was left out: ${reason}` }
    : { code, message: `A query was left out: ${reason}` };
}
