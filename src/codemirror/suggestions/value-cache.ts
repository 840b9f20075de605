import type {
  IndexPatternProvider,
  ValueRequest,
  ValueSuggestion,
} from '../../index-pattern/provider.js';

const SIZE = 100;
/** Counts go out of date, and so does what a relative time range selects. */
const LIFETIME = 60_000;

type Answer = readonly ValueSuggestion[];

const keyOf = (request: ValueRequest): string =>
  JSON.stringify({ ...request, field: request.field.name });

/** The latest answers of one provider. */
export class ValueCache {
  private readonly entries = new Map<string, { answer: Answer; expires: number }>();

  constructor(private readonly provider: IndexPatternProvider | undefined) {}

  has(request: ValueRequest): boolean {
    return !!this.fresh(keyOf(request));
  }

  /** The values for a request, from the provider unless they are here. */
  async get(request: ValueRequest, signal: AbortSignal): Promise<Answer> {
    const { entries, provider } = this;
    const key = keyOf(request);
    const known = this.fresh(key);
    if (known) return known;
    signal.throwIfAborted();
    const answer = [...((await provider?.getValues?.(request, signal)) ?? [])];
    signal.throwIfAborted();
    entries.delete(key);
    entries.set(key, { answer, expires: Date.now() + LIFETIME });
    const [oldest = key] = entries.keys();
    if (entries.size > SIZE) entries.delete(oldest);
    return answer;
  }

  private fresh(key: string): Answer | undefined {
    const entry = this.entries.get(key);
    return entry && entry.expires > Date.now() ? entry.answer : undefined;
  }
}
