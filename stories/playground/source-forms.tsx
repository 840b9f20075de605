import { useState, type ReactElement } from 'react';
import { MAX_MEGABYTES } from './read-documents.js';
import type { SourceState } from './use-source.js';

interface ClusterFormProps {
  state: SourceState;
  onConnect: (url: string, index: string) => void;
}

/** Asks for a cluster's address. Nothing is sent before the visitor connects. */
export function ClusterForm({ state, onConnect }: ClusterFormProps): ReactElement {
  const [url, setUrl] = useState('http://127.0.0.1:9200');
  const [index, setIndex] = useState('web-logs');
  return (
    <form
      className="playground-card playground-form"
      onSubmit={(event) => {
        event.preventDefault();
        onConnect(url.trim(), index);
      }}
    >
      <label>
        URL
        <input type="url" required value={url} onChange={({ target }) => setUrl(target.value)} />
      </label>
      <label>
        Index
        <input required value={index} onChange={({ target }) => setIndex(target.value)} />
      </label>
      <button className="playground-primary">{state.isLoading ? 'Connecting…' : 'Connect'}</button>
      <p>
        Elasticsearch or OpenSearch, with CORS open to this page. <code>npm run engine</code> starts
        one with sample data.
      </p>
      <p role="alert">{state.error}</p>
    </form>
  );
}

interface FileFormProps {
  state: SourceState;
  onPick: (file: File) => void;
}

/** Asks for a file. The whole playground takes a dropped one. */
export function FileForm({ state, onPick }: FileFormProps): ReactElement {
  return (
    <div className="playground-card playground-form playground-drop">
      <label className="playground-primary">
        {state.isLoading ? 'Loading…' : 'Choose a file'}
        <input
          type="file"
          className="visually-hidden"
          onChange={({ target }) => {
            if (target.files?.[0]) onPick(target.files[0]);
            // Otherwise the same file, once mended, could not be picked again.
            target.value = '';
          }}
        />
      </label>
      <p>Or drop one here: JSON or NDJSON, up to {MAX_MEGABYTES} MB. It stays in your browser.</p>
      <p role="alert">{state.error}</p>
    </div>
  );
}
