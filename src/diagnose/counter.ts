import {
  MAX_SEARCHES,
  type Count,
  type CountedSearch,
  type CountRequest,
} from '../index-pattern/counting.js';
import type { CountingProvider } from '../index-pattern/provider.js';
import { unlessAborted } from '../providers/elasticsearch/transport.js';

/** The most requests that one diagnosis makes. */
const MAX_REQUESTS = 4;
/** The most query text in one request, in UTF-16 code units. */
const MAX_TEXT = 200_000;

/** Sends searches to a provider within the budget of one diagnosis, and remembers the answers. */
export class Counter {
  requestsLeft = MAX_REQUESTS;
  /** Whether some search that was wanted has no answer. */
  isIncomplete = false;
  /** Whether some count covers only a part of the data. */
  isPartial = false;
  private readonly answers = new Map<string, Count>();
  private readonly provider: CountingProvider;
  private readonly context: Omit<CountRequest, 'searches'>;
  private readonly signal: AbortSignal;
  private readonly deadline: number;

  constructor(
    provider: CountingProvider,
    context: Omit<CountRequest, 'searches'>,
    signal: AbortSignal,
    deadline: number,
  ) {
    this.provider = provider;
    this.context = context;
    this.signal = signal;
    this.deadline = deadline;
  }

  /** The answer to a search, refusals included, if it was sent. */
  answer(search: CountedSearch | undefined): Count | undefined {
    return search && this.answers.get(JSON.stringify(search));
  }

  /** The count of a search, if it ran. */
  count(search: CountedSearch | undefined): Count | undefined {
    const answer = this.answer(search);
    return answer?.refused ? undefined : answer;
  }

  /** The hits of a search, if it ran. */
  hits(search: CountedSearch | undefined): number | undefined {
    return this.count(search)?.hits;
  }

  /**
   * Counts the searches that have no count yet, with at most one request. Put the most needed first,
   * since the last may not fit. Gives false if all that it sent were refused.
   */
  async run(wanted: readonly (CountedSearch | undefined)[]): Promise<boolean> {
    const batch = new Map<string, CountedSearch>();
    let room = MAX_TEXT;
    for (const search of wanted) {
      const key = JSON.stringify(search);
      if (!search || batch.has(key) || this.count(search)) continue;
      const { length } = search.query.query;
      const fits = !batch.size || (batch.size < MAX_SEARCHES && length <= room);
      if (fits && this.requestsLeft) {
        batch.set(key, search);
        room -= length;
      } else this.isIncomplete = true;
    }
    if (!batch.size) return true;

    // Half of the time that is left, so that a partial answer still arrives and can be followed up.
    const timeout = Math.max(1, Math.floor((this.deadline - Date.now()) / 2));
    const request = { ...this.context, searches: [...batch.values()], timeout };
    const counts = await this.ask(() => this.provider.count(request, this.signal));
    if (!Array.isArray(counts) || counts.length !== batch.size || !counts.every(hasHits)) {
      throw new TypeError('The provider’s count() must give one { hits } for each search.');
    }
    [...batch.keys()].forEach((key, position) => this.answers.set(key, counts[position] as Count));
    this.isPartial ||= counts.some(({ lowerBound }) => lowerBound);
    return counts.some(({ refused }) => !refused);
  }

  /** The names of the fields that hold data, if the provider knows. It costs one request. */
  async fieldsWithData(): Promise<string[] | undefined> {
    const { provider, signal } = this;
    if (!provider.getFieldsWithData) return undefined;
    // They only put candidates in order, so the diagnosis can do without them.
    return this.ask(async () => provider.getFieldsWithData?.(signal)).catch(() => undefined);
  }

  private ask<Answer>(question: () => Promise<Answer>): Promise<Answer> {
    this.signal.throwIfAborted();
    this.requestsLeft--;
    // A provider may ignore the signal.
    return unlessAborted(question(), this.signal);
  }
}

function hasHits(count: Count | undefined): boolean {
  return typeof count?.hits === 'number';
}
