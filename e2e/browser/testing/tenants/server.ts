// The application of docs/server.md, on Express. A cookie stands in for signing in.

import express, { type RequestHandler } from 'express';
import {
  buildEsQuery,
  createPolicy,
  elasticsearchProvider,
  phraseFilter,
  QueryError,
} from 'kql-query-bar/core';
import { checkFilters, providerHandler } from 'kql-query-bar/server';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Staff</title>
  <main id="root"></main><script type="module" src="/page.tsx.mjs"></script>`;

const policy = createPolicy({ allowedFields: (name) => name !== 'pay' && name !== 'tenant' });

async function authorize(request: Request) {
  const tenant = /tenant=(\w+)/.exec(request.headers.get('cookie') ?? '')?.[1];
  return tenant ? { requiredFilters: [phraseFilter('tenant', tenant)], policy } : null;
}

function route(handle: (request: Request) => Promise<Response>): RequestHandler[] {
  return [
    express.text({ type: '*/*', limit: '1mb' }),
    async ({ originalUrl, headers, body }, response) => {
      const init = { method: 'POST', headers: headers as Record<string, string>, body };
      const reply = await handle(new Request(`http://localhost${originalUrl}`, init));
      response
        .status(reply.status)
        .setHeaders(reply.headers)
        .end(await reply.text());
    },
  ];
}

export function createApp(cluster: { url: string; index: string }, scripts: Map<string, string>) {
  const fields = elasticsearchProvider({ ...cluster, readMapping: true });

  async function search(request: Request) {
    const access = await authorize(request);
    if (!access) return new Response(null, { status: 401 });
    const { query, filters } = await request.json();
    const pattern = await fields.getIndexPattern();
    const { allowed, refused } = checkFilters(filters, pattern, access.policy);
    if (refused.length)
      return Response.json({ error: 'A filter is not allowed.' }, { status: 400 });
    try {
      const body = { query: buildEsQuery(pattern, query, allowed, access), _source: ['name'] };
      const reply = await fetch(`${cluster.url}/${cluster.index}/_search`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
      const { hits } = await reply.json();
      return Response.json({ names: hits.hits.map(({ _source }) => _source.name) });
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      return Response.json({ error: error.diagnostics[0]?.message }, { status: 400 });
    }
  }

  return express()
    .post('/api/suggest', route(providerHandler({ ...cluster, authorize })))
    .post('/api/search', route(search))
    .get(/\.m?js$/, ({ path }, response) => response.type('js').send(scripts.get(path)))
    .get('/', (_, response) => response.send(PAGE))
    .get('/sign-in/:tenant', ({ params }, response) =>
      response.cookie('tenant', params.tenant).redirect('/'),
    );
}
