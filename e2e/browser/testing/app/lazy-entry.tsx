import { createRoot, hydrateRoot } from 'react-dom/client';
import { LazyPage, log, type LazySetUp } from './lazy-page.js';

const container = document.querySelector('#root')!;

/** What tests reach through `page.evaluate`. */
const lazy = {
  log,
  render: (setUp: LazySetUp) => createRoot(container).render(<LazyPage {...setUp} />),
  hydrate: () => void hydrateRoot(container, <LazyPage answerAfter={0} />),
};

/** The global `lazy` of the page. */
export type Lazy = typeof lazy;

Object.assign(window, { lazy });
