import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import { isAlike } from './is-alike.js';

const areFunctions = (a: unknown, b: unknown): boolean =>
  typeof a === 'function' && typeof b === 'function';

const haveSameCode = (a: unknown, b: unknown): boolean => areFunctions(a, b) && `${a}` === `${b}`;

function suppliesSame(a: IndexPatternProvider, b: IndexPatternProvider, isEcho: boolean): boolean {
  if (a.key !== undefined || b.key !== undefined) return isAlike(a.key, b.key, areFunctions);
  // New closures may hold anything, unless all that made them is the render after a key press.
  return isAlike(a, b, isEcho ? haveSameCode : undefined);
}

/** Gives the editor one provider for as long as those in the props supply the same data. */
export class SteadyProvider {
  #current: { latest: IndexPatternProvider; steady: IndexPatternProvider } | undefined;

  /** @param isEcho Whether this render follows from the bar's own `onChange`. */
  follow(
    provider: IndexPatternProvider | undefined,
    isEcho: boolean,
  ): IndexPatternProvider | undefined {
    if (!provider) return (this.#current = undefined);
    if (this.#current && suppliesSame(this.#current.latest, provider, isEcho)) {
      this.#current.latest = provider;
      return this.#current.steady;
    }
    const steady: IndexPatternProvider = {
      getIndexPattern: (signal) => current.latest.getIndexPattern(signal),
      getValues: async (request, signal) =>
        (await current.latest.getValues?.(request, signal)) ?? [],
      ...(provider.getFieldsWithData && {
        getFieldsWithData: async (signal) =>
          (await current.latest.getFieldsWithData?.(signal)) ?? [],
      }),
      ...(provider.count && {
        count: async (request, signal) => (await current.latest.count?.(request, signal)) ?? [],
      }),
    };
    const current = (this.#current = { latest: provider, steady });
    return steady;
  }
}
