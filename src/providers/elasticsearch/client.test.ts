import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from './client.js';
import { ElasticsearchError } from './error.js';

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

const ask = (options, signal?) =>
  createClient({ index: 'logs', ...options }).request('_search', {}, signal);
const engineError = (reason) =>
  JSON.stringify({ error: { root_cause: [{ reason }], reason: 'all shards failed' } });

describe('createClient', () => {
  it('sends what was configured, and keeps index names inside their path segment', async () => {
    const fetch = vi.fn(async () => Response.json({}));
    const headers = async () => new Headers({ Authorization: 'Bearer t' });
    await ask({
      url: '/api/es/',
      index: ['logs-*, -old', 'remote:a/../b?c#'],
      headers,
      credentials: 'include',
      fetch,
    });
    expect(fetch).toHaveBeenCalledExactlyOnceWith(
      '/api/es/logs-*,-old,remote%3Aa%2F..%2Fb%3Fc%23/_search',
      expect.objectContaining({
        method: 'POST',
        credentials: 'include',
        headers: { authorization: 'Bearer t', 'content-type': 'application/json' },
      }),
    );
  });

  it.each(['', ' , ', '..', undefined])('refuses the index %j', (index) => {
    expect(() => createClient({ url: '/es', index })).toThrow('is not an index name');
  });

  it.each([
    [401, 'Unauthorized', 'unauthorized', 'credentials are missing or wrong'],
    [
      403,
      engineError('no permissions for [read]'),
      'forbidden',
      /"logs".*no permissions for \[read\]/,
    ],
    [404, engineError('no such index [logs]'), 'index-not-found', 'no such index [logs]'],
    [429, engineError('rejected execution'), 'too-many-requests', 'busy'],
    [504, '<html>', 'timeout', 'timed out'],
    [400, engineError('bad query'), 'rejected', 'bad query'],
    [503, '{"message":"No healthy upstream"}', 'server-error', 'No healthy upstream'],
    [
      500,
      '{"error":{"root_cause":[],"reason":"","caused_by":{"reason":"two formats"}}}',
      'server-error',
      'failed (500): two formats',
    ],
    [502, '<html>', 'invalid-response', '(502) is not JSON'],
    [200, '<html>', 'invalid-response', 'not JSON'],
    [200, 'null', 'invalid-response', 'not JSON'],
    [200, '{"timed_out":true}', 'timeout', 'timed out'],
    [
      200,
      '{"_shards":{"total":5,"failed":2,"failures":[{"reason":{"reason":"disk"}}]}}',
      'shard-failure',
      '2 of 5 shards failed: disk',
    ],
    [
      200,
      '{"failed_indices":1,"failures":[{"failure":{"error":{"reason":"closed"}}}]}',
      'shard-failure',
      'did not answer: closed',
    ],
  ])('names the cause of %i %s', async (status, body, code, message) => {
    const { url } = await serve((_, response) => response.writeHead(status).end(body));
    const error = await ask({ url }).catch((error) => error);
    expect(error).toBeInstanceOf(ElasticsearchError);
    expect(error).toMatchObject({ code, status });
    expect(error.message).toMatch(message);
  });

  it('follows no redirect', async () => {
    const handler = vi.fn((_, response) => response.writeHead(307, { location: '/login' }).end());
    await expect(ask(await serve(handler))).rejects.toThrow('redirect');
    expect(handler).toHaveBeenCalledOnce();
  });

  it('names a refused connection', async () => {
    const { url, close } = await serve(() => {});
    await close();
    await expect(ask({ url })).rejects.toMatchObject({
      code: 'unreachable',
      message: expect.stringContaining(url),
    });
  });

  it('keeps a password out of its message', async () => {
    const fetch = () => Promise.reject(new TypeError('failed'));
    await expect(ask({ url: 'https://me:secret@search.test', fetch })).rejects.toThrow(
      'to https://search.test.',
    );
  });

  it('times out on a body that never ends, and on a fetch that ignores its signal', async () => {
    const { url } = await serve((_, response) => response.write('{'));
    const fetch = () => new Promise(() => {});
    await expect(ask({ url, timeout: 50 })).rejects.toMatchObject({ code: 'timeout' });
    await expect(ask({ url, timeout: 1, fetch })).rejects.toMatchObject({ code: 'timeout' });
  });

  it('passes an abort on, and does not call it a failure', async () => {
    const controller = new AbortController();
    const fetch = vi.fn(() => new Promise(() => controller.abort()));
    const options = { url: '/es', fetch };
    await expect(ask(options, controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
    await expect(ask(options, controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
    expect(fetch.mock.calls.map(([, init]) => init.signal.aborted)).toEqual([true]);
  });
});
