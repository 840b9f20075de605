import type { Query } from 'kql-query-bar';

/** This page and, since Storybook shows a story in a frame, the one whose address people copy. */
function pages(): Window[] {
  return window.frameElement ? [window, window.parent] : [window];
}

/** The query that the address holds, if it holds one. */
export function readQuery(): Query | undefined {
  const params = pages()
    .map(({ location }) => new URLSearchParams(location.hash.slice(1)))
    .find((each) => each.has('q'));
  const language = params?.get('lang') === 'lucene' ? 'lucene' : 'kuery';
  return params && { query: params.get('q') ?? '', language };
}

/** Puts a query in the address. It goes in the hash, which Storybook has no use for and no server sees. */
export function writeQuery({ query, language }: Query): void {
  for (const { location, history } of pages()) {
    const url = new URL(location.href);
    url.hash = query ? new URLSearchParams({ q: query, lang: language }).toString() : '';
    history.replaceState(history.state, '', url);
  }
}
