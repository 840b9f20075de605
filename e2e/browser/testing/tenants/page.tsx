import { QueryBar } from 'kql-query-bar';
import { remoteProvider, type Query } from 'kql-query-bar/core';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

const provider = remoteProvider({ url: '/api/suggest' });

function Page() {
  const [result, setResult] = useState('');
  async function search(query: Query) {
    const reply = await fetch('/api/search', { method: 'POST', body: JSON.stringify({ query }) });
    const { names, error } = await reply.json();
    setResult(error ?? names.join(', '));
  }
  return (
    <>
      <QueryBar provider={provider} onSubmit={search} checkHits />
      <p id="result">{result}</p>
    </>
  );
}

createRoot(document.getElementById('root')!).render(<Page />);
