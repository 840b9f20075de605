import type { Weighted } from './random.js';

/** Where clients are: country, city, latitude and longitude. */
export const PLACES: Weighted<readonly [string, string, number, number]> = [
  [['US', 'New York', 40.71, -74.01], 14],
  [['US', 'San Francisco', 37.77, -122.42], 9],
  [['US', 'Chicago', 41.88, -87.63], 5],
  [['IN', 'Mumbai', 19.08, 72.88], 10],
  [['CN', 'Shanghai', 31.23, 121.47], 9],
  [['DE', 'Berlin', 52.52, 13.41], 8],
  [['DE', 'München', 48.14, 11.58], 3],
  [['GB', 'London', 51.51, -0.13], 8],
  [['BR', 'São Paulo', -23.55, -46.63], 6],
  [['FR', 'Paris', 48.86, 2.35], 6],
  [['JP', 'Tokyo', 35.68, 139.69], 6],
  [['CA', 'Toronto', 43.65, -79.38], 4],
  [['NG', 'Lagos', 6.52, 3.38], 3],
  [['AU', 'Sydney', -33.87, 151.21], 3],
  [['ZA', 'Cape Town', -33.92, 18.42], 2],
];

/** What clients run: the operating system, and the User-Agent header. */
export const SYSTEMS: Weighted<readonly [string, string]> = [
  [['Windows 11', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/126.0 Safari/537.36'], 24],
  [['Windows 10', 'Mozilla/5.0 (Windows NT 10.0; rv:128.0) Gecko/20100101 Firefox/128.0'], 12],
  [['macOS', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 14_5) Version/17.5 Safari/605.1.15'], 16],
  [['iOS', 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Mobile Safari/604.1'], 18],
  [['Android', 'Mozilla/5.0 (Linux; Android 14) Chrome/126.0 Mobile Safari/537.36'], 20],
  [['Ubuntu Linux', 'Mozilla/5.0 (X11; Ubuntu; Linux x86_64) Gecko/20100101 Firefox/128.0'], 6],
  [['Debian Linux', 'curl/8.5.0'], 4],
];

/** A thing to ask the site for: method, subdomain, path and usual size in bytes. */
export type Resource = readonly [method: string, subdomain: string, path: string, bytes: number];

/** The path that takes orders. */
export const CHECKOUT = '/api/checkout';

/** What the site serves. */
export const RESOURCES: Weighted<Resource> = [
  [['GET', 'www', '/', 14_000], 12],
  [['GET', 'www', '/index.html', 14_000], 5],
  [['GET', 'www', '/about/contact.html', 6_000], 2],
  [['GET', 'shop', '/products/search.php', 22_000], 8],
  [['GET', 'shop', '/products/garden-tools.html', 31_000], 5],
  [['GET', 'cdn', '/styles/main.css', 4_800], 10],
  [['GET', 'cdn', '/scripts/app.js', 86_000], 10],
  [['GET', 'cdn', '/images/logo.png', 2_600], 7],
  [['GET', 'cdn', '/images/banner.jpg', 140_000], 6],
  [['GET', 'downloads', '/files/catalog.pdf', 900_000], 3],
  [['GET', 'downloads', '/files/price-list.zip', 2_400_000], 2],
  [['HEAD', 'downloads', '/files/archive.tar.gz', 0], 1],
  [['GET', 'api', '/api/products', 3_200], 9],
  [['POST', 'api', '/api/login', 420], 5],
  [['PUT', 'api', '/api/cart', 640], 4],
  [['DELETE', 'api', '/api/cart', 90], 1],
  [['POST', 'api', CHECKOUT, 1_100], 9],
];

/** What scanners ask for, and the site does not have. */
export const PROBES: readonly Resource[] = [
  ['GET', 'www', '/admin/login.php', 0],
  ['GET', 'www', '/backup/site.zip', 0],
  ['GET', 'www', '/old/config.bak', 0],
];

/** The status codes of an ordinary hour. */
export const RESPONSES: Weighted<number> = [
  [200, 78],
  [301, 3],
  [304, 8],
  [401, 2],
  [403, 1],
  [404, 5],
  [429, 1],
  [500, 1],
  [503, 1],
];

/** What the server logs, by status code. */
export const MESSAGES: Readonly<Record<number, readonly string[]>> = {
  200: ['Request completed', 'Request completed after one retry', 'Served without errors'],
  301: ['Moved permanently to the secure site'],
  304: ['Not modified since the last visit'],
  401: ['Login failed: wrong password', 'Login failed: session expired'],
  403: ['Access denied by the firewall', 'Permission denied for this folder'],
  404: ['File not found', 'Page not found, broken link reported'],
  429: ['Too many requests, rate limit reached'],
  500: ['Internal error: database connection lost', 'Internal error: out of memory'],
  503: ['Connection refused by the upstream server', 'Upstream connection timed out'],
};

/** The pages that link to the site. */
export const REFERERS = [
  'https://www.example.com/',
  'https://search.example.org/?q=garden+tools',
  'https://news.example.net/spring-sale',
  'https://mail.example.org/inbox',
];

/** What the shop sells, with its price. */
export const PRODUCTS: readonly (readonly [string, number])[] = [
  ['gloves', 6.5],
  ['hose', 24],
  ['rake', 18.75],
  ['seeds', 2.25],
  ['spade', 29.9],
  ['watering can', 12.5],
  ['wheelbarrow', 89],
];
