import type { Query } from 'kql-query-bar';
import { renderToString } from 'react-dom/server';
import { DashboardPage } from './dashboard-page.js';
import { LazyPage } from './lazy-page.js';
import { ServedPage } from './served-page.js';

export { NONCE } from './nonce.js';

/** The HTML of a page with a bar. */
export const renderBar = (query: Query) => renderToString(<ServedPage query={query} />);

/** The HTML of a page with the dashboard parts. */
export const renderDashboard = () => renderToString(<DashboardPage />);

/** The HTML of a page with a lazy bar. */
export const renderLazy = () => renderToString(<LazyPage answerAfter={0} />);
