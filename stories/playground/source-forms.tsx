import type { ReactElement } from 'react';
import { MAX_MEGABYTES } from './data/file-messages.js';
import type { SourceState } from './use-source.js';

interface ClusterFormProps {
  state: SourceState;
  onConnect: (url: string, index: string) => void;
}

/** Asks for a cluster's address. Nothing is sent before the visitor connects. */
export function ClusterForm({ state, onConnect }: ClusterFormProps): ReactElement {
  return (
    <form
      className="playground-card playground-form"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onConnect(String(data.get('url')), String(data.get('index')));
      }}
    >
      <label>
        URL
        <input name="url" type="url" required placeholder="http://localhost:9200" />
      </label>
      <label>
        Index
        <input name="index" required defaultValue="web-logs" />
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
      <p>
        Or drop one here: CSV, JSON or NDJSON, up to {MAX_MEGABYTES} MB. It stays in your browser.
      </p>
      {state.isLoading && <progress aria-label="Loading the file" value={state.progress} />}
      <p role="status">{state.source?.notes?.join(' ')}</p>
      <p role="alert">{state.error}</p>
    </div>
  );
}
