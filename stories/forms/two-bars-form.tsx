import { QueryBar } from 'kql-query-bar';
import { useState, type ReactElement } from 'react';
import { ecsProvider } from '../data/ecs.js';
import { kqlQuery } from '../data/queries.js';
import { logsProvider } from '../data/sample-logs.js';

/** A plain form, with no state of its own for the bars: they reach it through `FormData`. */
export function TwoBarsForm(): ReactElement {
  const [sent, setSent] = useState<object>();
  return (
    <form
      className="demo demo-card"
      onSubmit={(event) => {
        event.preventDefault();
        setSent(Object.fromEntries(new FormData(event.currentTarget)));
      }}
      onReset={() => setSent(undefined)}
    >
      <h2>Correlate two sources</h2>
      <div className="demo-field">
        <label htmlFor="requests">Web requests</label>
        <QueryBar
          id="requests"
          name="requests"
          required
          showSubmit={false}
          provider={logsProvider}
          defaultValue={kqlQuery('response:403')}
        />
      </div>
      <div className="demo-field">
        <label htmlFor="events">Security events</label>
        <QueryBar
          id="events"
          name="events"
          aria-describedby="events-hint"
          showSubmit={false}
          provider={ecsProvider}
          placeholder="event.category:authentication"
        />
        <p id="events-hint" className="demo-hint">
          Fields of the Elastic Common Schema. Leave it blank for every event.
        </p>
      </div>
      <div className="demo-row">
        <button type="submit" className="demo-button">
          Correlate
        </button>
        <button type="reset" className="demo-button">
          Reset
        </button>
      </div>
      <output className="demo-output">{sent && JSON.stringify(sent, null, 2)}</output>
    </form>
  );
}
