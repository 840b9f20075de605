import { documentsProvider } from '../../providers/documents.js';
import { indexPatternFromMapping } from '../../providers/mapping.js';
import { applyChanges } from '../../query/change.js';
import { diagnose } from '../diagnose.js';

const keyword = { type: 'keyword' };
const mapped = indexPatternFromMapping({
  properties: {
    at: { type: 'date' },
    method: keyword,
    'http.method': keyword,
    path: keyword,
    owner: keyword,
    status: { type: 'integer' },
    message: { type: 'text' },
    items: { type: 'nested', properties: { name: keyword, stock: { type: 'long' } } },
  },
});
export const pattern = { ...mapped, timeFieldName: 'at' };
export const documents = [
  {
    at: '2025-01-01T10:00:00Z',
    method: 'GET',
    path: '/api/checkout',
    status: 200,
    owner: 'ann',
    message: 'Request done',
  },
  {
    at: '2025-01-01T11:00:00Z',
    method: 'GET',
    path: '/api/cart',
    status: 500,
    owner: 'ann',
    message: 'Connection refused',
  },
  {
    at: '2025-01-01T12:00:00Z',
    method: 'GET',
    path: '/home',
    status: 503,
    owner: 'bob',
    message: 'Connection lost',
  },
  {
    at: '2025-01-03T12:00:00Z',
    method: 'POST',
    path: '/api/checkout',
    status: 200,
    owner: 'bob',
    items: [
      { name: 'rake', stock: 1 },
      { name: 'hose', stock: 9 },
    ],
  },
];
export const provider = documentsProvider(documents, pattern);
export const firstDay = { from: '2025-01-01T00:00:00Z', to: '2025-01-02T00:00:00Z' };

/** The first cause as one row: code, underlined text, and each repaired query with its hits. */
export async function first(query, options = {}, from = provider) {
  const [cause] = (await diagnose(query, from, options)).causes;
  const repairs = cause?.repairs.map(
    ({ changes, hits }) => `${applyChanges(query.query, changes)} → ${hits}`,
  );
  return cause && [cause.code, query.query.slice(cause.from, cause.to), ...repairs];
}
