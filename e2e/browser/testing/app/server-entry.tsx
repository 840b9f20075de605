import type { Query } from 'kql-query-bar';
import { renderToString } from 'react-dom/server';
import { DashboardPage } from './dashboard-page.js';
import { ServedPage } from './served-page.js';

export { NONCE } from './served-page.js';

export const render = (query: Query) => renderToString(<ServedPage query={query} />);

export const renderDashboard = () => renderToString(<DashboardPage />);
