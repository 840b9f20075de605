/** The source of a regular expression, with the `u` flag, for a plain field name in any script. */
export const NAME = '[\\p{L}_@][\\p{L}\\p{M}\\p{N}_.@-]{0,255}';

/** The source of a regular expression, with the `i` flag, for what stands before a clause. */
export const BEFORE_CLAUSE = '(?:^|[({]|(?:^|[\\s()"])(?:and|or|not)\\s|&&|\\|\\|)\\s{0,40}[-+!]?';

/** Whether the index pattern has a field of this name. */
export type IsField = (name: string) => boolean;
