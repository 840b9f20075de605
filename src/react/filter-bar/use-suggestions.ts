// The bar's own suggestions of fields and values, for the inputs of a form.

import { useEffect, useRef, useState } from 'react';
import { ProviderCall, type Outcome, type ProviderStatus } from '../../codemirror/provider-call.js';
import type { IndexPattern } from '../../index-pattern/index-pattern.js';
import type { IndexPatternProvider } from '../../index-pattern/provider.js';
import { kqlWriter } from '../../kql/writer.js';
import type { SuggestInput, SuggestOptions } from '../../suggest/input.js';
import { rankFields } from '../../suggest/rank-fields.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import { valueSource } from '../../suggest/values.js';

/** Where suggestions come from. `options` has the filters and time range that narrow them. */
export interface Sources {
  provider: IndexPatternProvider | undefined;
  indexPattern: IndexPattern | undefined;
  /** Why there is no index pattern yet. */
  status: ProviderStatus | undefined;
  options: SuggestOptions;
}

/** A row of a list. */
export type Row = Pick<
  Suggestion,
  'kind' | 'label' | 'matches' | 'field' | 'count' | 'description'
>;

/** The rows for an input, and why there may be more to come. */
export interface Offer {
  rows: readonly Row[];
  status?: ProviderStatus;
}

const MOST_FIELDS = 100;
const TYPING_DELAY = 150;

/** Asks whenever `key` changes, unless it is `undefined`. An answer stays until the next one comes. */
function useAnswer<Answer>(
  key: string | undefined,
  ask: (signal: AbortSignal) => Promise<Answer>,
  delay = 0,
): { answer?: Answer; status?: ProviderStatus } {
  const [state, setState] = useState<{ answer?: Answer; status?: ProviderStatus }>({});
  // A provider that is written inline is a new one in each render.
  const latest = useRef(ask);
  useEffect(() => void (latest.current = ask));
  useEffect(() => {
    if (key === undefined) return undefined;
    const call = new ProviderCall<Answer>();
    const report = (outcome: Outcome<Answer>): void =>
      setState(({ answer }) => ({ answer, ...outcome }));
    call.start((signal) => latest.current(signal), report, delay);
    return () => call.stop();
  }, [key, delay]);
  return state;
}

/** Loads a provider's fields, and which of them hold data. */
export function useSources(provider: Sources['provider'], options: SuggestOptions): Sources {
  const key = provider && '';
  const { answer, status } = useAnswer(key, async (signal) => provider?.getIndexPattern(signal));
  const withData = useAnswer(
    key,
    async (signal) => new Set(await provider?.getFieldsWithData?.(signal)),
  );
  return {
    provider,
    indexPattern: answer,
    status,
    options: { ...options, fieldsWithData: withData.answer },
  };
}

/** The fields that fit what was typed, best first. */
export function fieldOffer(prefix: string, { indexPattern, status, options }: Sources): Offer {
  const ranked = rankFields(indexPattern, prefix, {
    start: 0,
    limit: MOST_FIELDS,
    accepts: ({ name }) => options.policy?.allows(name) ?? true,
    withData: options.fieldsWithData,
  });
  const rows = ranked.map(({ field, matches }): Row => {
    return { kind: 'field', label: field.name, description: field.description, field, matches };
  });
  return { rows, status };
}

/** The values of a field that fit what was typed. Without a prefix the list is closed, and nothing is asked. */
export function useValueOffer(
  name: string,
  prefix: string | undefined,
  listed: readonly string[],
  { provider, indexPattern, options }: Sources,
): Offer {
  const input: SuggestInput = {
    query: { query: '', language: 'kuery' },
    offset: 0,
    context: { neighbours: () => ({ clauses: [], nestedClauses: [] }) },
    writer: kqlWriter,
    indexPattern,
    options,
  };
  const slot = { from: 0, to: 0, name, whole: '', listed: new Set(listed), spell: String };
  const source = prefix === undefined ? undefined : valueSource({ ...slot, prefix }, input);
  const key = source?.request && provider?.getValues && JSON.stringify(source.request);
  const { answer, status } = useAnswer(
    key,
    async (signal) => ({
      name,
      values: await source?.fetch(
        async (request) => (await provider?.getValues?.(request, signal)) ?? [],
      ),
    }),
    prefix ? TYPING_DELAY : 0,
  );
  if (!source || !key) return { rows: source?.known ?? [] };
  return { rows: source.suggest((answer?.name === name && answer.values) || []), status };
}
