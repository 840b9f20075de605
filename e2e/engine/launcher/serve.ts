// `npm run engine`: a node with the sample data, until Ctrl+C.

import {
  generatePositions,
  positionsMapping,
  zones,
  zonesMapping,
} from '../../../stories/data/fleet.js';
import { generateWebLogs, webLogsMapping, webLogsPattern } from '../../../stories/data/web-logs.js';
import { loadIndex } from './client.js';
import { exitWith } from './exit.js';
import { startEngine } from './start.js';

const { url, stop } = await startEngine(9200).catch(exitWith);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);

const { title } = webLogsPattern;
const documents = generateWebLogs();
await loadIndex(`${url}/${title}`, { mappings: webLogsMapping, documents });
await loadIndex(`${url}/vehicles`, { mappings: positionsMapping, documents: generatePositions() });
await loadIndex(`${url}/zones`, { mappings: zonesMapping, documents: zones });
console.log(
  `${url} has ${documents.length} generated logs in “${title}”, and “vehicles” and “zones”. Ctrl+C stops it.`,
);
