import * as state from '@codemirror/state';
import * as codemirror from '@codemirror/view';
import * as library from 'kql-query-bar';
import { queryLanguage } from 'kql-query-bar/codemirror';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import { DashboardPage } from './dashboard-page.js';
import { Backend } from './data.js';
import { NONCE } from './nonce.js';
import { Parent, type Manner } from './parent.js';
import { ServedPage } from './served-page.js';

type Props = library.QueryBarProps;
type Callback = 'onChange' | 'onSubmit' | 'onDiagnostics' | 'onFocus' | 'onBlur';

let root: Root | undefined;

const record = (name: Callback, argument: unknown) => app.calls[name].push(argument);

/** What tests reach through `page.evaluate`. */
const app = {
  library,
  queryLanguage,
  codemirror,
  state,
  React,
  backend: new Backend(),
  handle: React.createRef<library.QueryBarHandle>(),
  calls: { onChange: [], onSubmit: [], onDiagnostics: [], onFocus: [], onBlur: [] } as Record<
    Callback,
    unknown[]
  >,
  /** Set it before the first render to put the bar somewhere else. */
  container: document.querySelector('#root') as Element,

  /** A bar that notes its callbacks. With a manner, it is controlled by such a parent. */
  bar({ manner, ...props }: Props & { manner?: Manner } = {}) {
    const all: Props = {
      nonce: NONCE,
      provider: app.backend,
      onChange: (query) => record('onChange', query),
      onSubmit: (query, { dsl }) => record('onSubmit', { ...query, dsl }),
      onDiagnostics: (diagnostics) =>
        record(
          'onDiagnostics',
          diagnostics.map(({ code }) => code),
        ),
      onFocus: ({ type }) => record('onFocus', type),
      onBlur: ({ type }) => record('onBlur', type),
      ...props,
    };
    return manner ? (
      <Parent {...all} manner={manner} />
    ) : (
      <library.QueryBar {...all} ref={app.handle} />
    );
  },

  render(children: React.ReactNode) {
    root ??= createRoot(app.container);
    flushSync(() => root!.render(<React.StrictMode>{children}</React.StrictMode>));
  },

  hydrateDashboard() {
    root = hydrateRoot(app.container, <DashboardPage />);
  },

  hydrate(query: library.Query) {
    root = hydrateRoot(app.container, <ServedPage query={query} />);
  },
};

declare global {
  var app: App;
}

/** The global `app` of the test page. */
export type App = typeof app;

Object.assign(window, { app });
