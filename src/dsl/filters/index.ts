export { buildEsQuery, type EsQuery, type EsQueryOptions } from './build-es-query.js';
export {
  existsFilter,
  geoBoundingBoxFilter,
  geoPolygonFilter,
  phraseFilter,
  phrasesFilter,
  rangeFilter,
  type FilterOptions,
  type FilterValue,
  type GeoPoint,
  type RangeParams,
} from './builders.js';
