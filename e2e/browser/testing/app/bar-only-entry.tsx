// A page that imports nothing but the bar, to show what the bar itself loads.

import { QueryBar } from 'kql-query-bar';
import { createRoot } from 'react-dom/client';
import { provider } from './data.js';
import { NONCE } from './nonce.js';

const checkHits = new URLSearchParams(location.search).has('checkHits');

createRoot(document.querySelector('#root')!).render(
  <QueryBar nonce={NONCE} provider={provider} checkHits={checkHits} onSubmit={() => {}} />,
);
