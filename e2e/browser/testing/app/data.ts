import {
  documentsProvider,
  type CountRequest,
  type Field,
  type IndexPattern,
  type IndexPatternProvider,
  type ValueRequest,
} from 'kql-query-bar/core';

const field = (name: string, type: string, esType: string, more?: Partial<Field>): Field => ({
  name,
  type,
  esTypes: [esType],
  aggregatable: true,
  ...more,
});

const pattern: IndexPattern = {
  title: 'requests',
  timeFieldName: 'time',
  fields: [
    field('bytes', 'number', 'long', { description: 'The size of the body.' }),
    field('extension', 'string', 'keyword'),
    field('items.name', 'string', 'keyword', { subType: { nested: { path: 'items' } } }),
    field('response', 'number', 'integer'),
    field('secure', 'boolean', 'boolean'),
    field('time', 'date', 'date'),
  ],
};

const documents = [
  { time: '2020-01-01', response: 200, extension: 'css', items: [{ name: 'rake' }] },
  { time: '2021-01-01', response: 200, extension: 'css' },
  { time: '2021-01-01', response: 200, extension: 'png' },
  { time: '2022-01-01', response: 404, extension: 'php' },
];

/** Answers at once. `Backend` gives the same answers under a test's control. */
export const provider = documentsProvider(documents, pattern);

type Kind = 'fields' | 'values' | 'counts';

interface Call {
  request?: ValueRequest;
  signal?: AbortSignal;
  /** Replies with the real answer, or with other values. */
  answer(values?: string[]): Promise<void>;
  fail(): void;
}

/** A provider that notes its calls. Those named in `held` wait until the test settles them. */
export class Backend implements IndexPatternProvider {
  held?: Kind;
  readonly fields: Call[] = [];
  readonly values: Call[] = [];
  readonly counts: Call[] = [];

  getIndexPattern = (signal?: AbortSignal) => this.call('fields', { signal }, async () => pattern);

  getValues = (request: ValueRequest, signal?: AbortSignal) =>
    this.call('values', { request, signal }, async (values) =>
      values ? values.map((value) => ({ value })) : provider.getValues(request),
    );

  count = (request: CountRequest, signal?: AbortSignal) =>
    this.call('counts', { signal }, () => provider.count(request));

  private call<Answer>(
    kind: Kind,
    details: Partial<Call>,
    reply: (values?: string[]) => Promise<Answer>,
  ) {
    return new Promise<Answer>((resolve, reject) => {
      const answer = (values?: string[]) => reply(values).then(resolve);
      this[kind].push({ ...details, answer, fail: () => reject(new Error('It is down.')) });
      if (this.held !== kind) answer();
    });
  }
}
