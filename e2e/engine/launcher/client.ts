/** An answer of the engine with an error status. */
export class EngineError extends Error {
  override readonly name = 'EngineError';
  readonly status: number;

  constructor(status: number, answer: string) {
    super(
      `The engine answered ${status}: ${/"reason":"((?:\\.|[^"])*)/.exec(answer)?.[1] ?? answer}`,
    );
    this.status = status;
  }
}

/** Sends a request to the engine and gives its JSON answer. An array goes as NDJSON. */
export async function request<Answer>(method: string, url: string, body?: object): Promise<Answer> {
  const isLines = Array.isArray(body);
  const response = await fetch(url, {
    method,
    headers: { 'content-type': isLines ? 'application/x-ndjson' : 'application/json' },
    body: isLines ? body.map((line) => `${JSON.stringify(line)}\n`).join('') : JSON.stringify(body),
  });
  const text = await response.text();
  if (!response.ok) throw new EngineError(response.status, text);
  return JSON.parse(text) as Answer;
}

/** The kind and version of the engine at a URL. */
export async function versionAt(url: string): Promise<{ distribution: string; number: string }> {
  type Answer = { version: { distribution?: string; number: string } };
  const { version } = await request<Answer>('GET', url);
  return { distribution: version.distribution ?? 'elasticsearch', number: version.number };
}

/** What to put in a new index. */
export interface IndexContent {
  mappings: object;
  settings?: object;
  /** A document's id is its `_id`, or else its position. */
  documents: readonly object[];
}

/** Creates an index, which must not exist yet, and makes its documents searchable. */
export async function loadIndex(indexUrl: string, content: IndexContent): Promise<void> {
  const { mappings, documents } = content;
  const settings = { number_of_shards: 1, number_of_replicas: 0, ...content.settings };
  await request('PUT', indexUrl, { settings, mappings });
  if (!documents.length) return;
  const lines = documents.flatMap((document: { _id?: string }, position) => {
    const { _id = String(position), ...source } = document;
    return [{ index: { _id } }, source];
  });
  type Answer = { items: { index: { error?: object } }[] };
  const { items } = await request<Answer>('POST', `${indexUrl}/_bulk?refresh=true`, lines);
  const refused = items.find(({ index }) => index.error);
  if (refused) throw new Error(`A document was refused: ${JSON.stringify(refused.index)}`);
}
