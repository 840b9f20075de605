import { ExternalTokenizer, type InputStream } from '@lezer/lr';

/** A prime, so that text with a regular beat does not miss every fork. */
const INTERVAL = 251;

/**
 * A tokenizer for the empty token that makes a parse fork now and then. The grammars skip it in two
 * ways, of which one is a dead end, so it changes nothing in the tree.
 *
 * Lezer logs all nodes in one array. Past 128 kB, V8 maps fresh memory each time that it grows,
 * which doubles the cost of a token. The branch that survives a fork logs to a new array.
 */
export function forks(term: number): ExternalTokenizer {
  const latest = new WeakMap<InputStream, number>();
  return new ExternalTokenizer(
    (input) => {
      const { pos } = input;
      if (!pos || pos % INTERVAL || latest.get(input) === pos) return;
      latest.set(input, pos);
      input.acceptToken(term);
    },
    { contextual: true },
  );
}
