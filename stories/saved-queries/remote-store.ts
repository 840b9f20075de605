import { phraseFilter, type SavedQuery, type SavedQueryStore } from 'kql-query-bar';

const SAMPLES: SavedQuery[] = [
  {
    id: 'errors',
    title: 'Server errors',
    description: 'What the on-call engineer looks at first.',
    query: { query: 'response >= 500 and not tags:security', language: 'kuery' },
    filters: [phraseFilter('host', 'api.example.com')],
    indexPattern: 'web-logs',
    timeRange: { from: 'now-24h', to: 'now' },
  },
  {
    id: 'slow',
    title: 'Slow downloads',
    query: { query: 'duration:>1000 AND extension:(zip OR pdf)', language: 'lucene' },
    indexPattern: 'web-logs',
  },
  {
    id: 'probes',
    title: 'Probes for <script> tags',
    query: { query: 'url:"<script>alert(1)</script>"', language: 'kuery' },
  },
];

/** A store that answers after a while, as a server would. It forgets everything on reload. */
export function remoteStore(): SavedQueryStore {
  const queries = new Map(SAMPLES.map((saved) => [saved.id, saved]));
  const roundTrip = (): Promise<void> =>
    new Promise((resolve, reject) =>
      setTimeout(() => (navigator.onLine ? resolve() : reject(new Error('You are offline.'))), 100),
    );
  return {
    async list() {
      await roundTrip();
      return { queries: [...queries.values()] };
    },
    async put(saved) {
      await roundTrip();
      queries.set(saved.id, saved);
    },
    async delete(id) {
      await roundTrip();
      queries.delete(id);
    },
  };
}
