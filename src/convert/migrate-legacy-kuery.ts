import { geoBoundingBoxFilter, geoPolygonFilter, type GeoPoint } from '../dsl/filters/builders.js';
import type { QueryOptions } from '../dsl/options.js';
import { toQueryDsl } from '../dsl/to-query-dsl.js';
import type { IndexPattern } from '../index-pattern/index-pattern.js';
import {
  kueryParser,
  KuerySyntaxError,
  type KueryCall,
  type KueryNode,
} from '../kql/legacy/kuery-parser.js';
import { chain, toKql } from '../kql/legacy/to-kql.js';
import { refusal } from '../languages/read.js';
import { conversionMessages } from '../messages/conversion.js';
import { errorMessages } from '../messages/errors.js';
import { describe, finding } from '../messages/finding.js';
import { QueryError } from '../query/diagnostic.js';
import type { Filter } from '../query/filter.js';
import type { Query } from '../query/query.js';
import { sourceOf } from '../syntax/text.js';

/** A Kuery 6.0 query as KQL, and the filters that go with it. A document must match them all. */
export interface MigratedKuery {
  query: Query;
  filters: Filter[];
}

const isCall = (node: KueryNode): node is KueryCall => 'name' in node;
const isGeo = (node: KueryNode): boolean => isCall(node) && node.name.startsWith('geo');
const hasGeo = (node: KueryNode): boolean =>
  isGeo(node) || (isCall(node) && node.args.some(hasGeo));

function pointOf(node: KueryNode | undefined, call: KueryCall): GeoPoint {
  const parts = node && !isCall(node) ? node.text.split(',') : [];
  const [lat = NaN, lon = NaN] = parts.map((part) => (part.trim() ? Number(part) : NaN));
  if (parts.length === 2 && Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon };
  throw new KuerySyntaxError(node ?? call);
}

function geoFilter(call: KueryCall, negate: boolean): Filter {
  const [field, ...points] = call.args;
  if (!field || isCall(field)) throw new KuerySyntaxError(call);
  if (call.name === 'geoBoundingBox') {
    const topLeft = pointOf(call.named.get('topLeft'), call);
    const bottomRight = pointOf(call.named.get('bottomRight'), call);
    return geoBoundingBoxFilter(field.text, { topLeft, bottomRight }, { negate });
  }
  if (points.length < 3) throw new KuerySyntaxError(call);
  return geoPolygonFilter(
    field.text,
    points.map((point) => pointOf(point, call)),
    { negate },
  );
}

/** The parts of a query that must all match. */
function conjuncts(node: KueryNode): KueryNode[] {
  return isCall(node) && node.name === 'and' ? node.args.flatMap(conjuncts) : [node];
}

/**
 * Turns a Kuery 6.0 query into KQL, and its geo functions into filters. A geo function under an
 * `or` becomes a Query DSL filter together with the rest of that `or`, which `indexPattern` and
 * `options` serve to compile.
 *
 * @throws {QueryError} if the text is not Kuery 6.0.
 */
export function migrateLegacyKuery(
  text: string,
  indexPattern?: IndexPattern,
  options: QueryOptions = {},
): MigratedKuery {
  const kqlOf = (nodes: KueryNode[]): Query => ({
    query: chain('and', nodes.map(toKql)).text,
    language: 'kuery',
  });

  function dslOf(node: KueryNode): Filter['query'] {
    if (!isCall(node) || !hasGeo(node))
      return { ...toQueryDsl(kqlOf([node]), indexPattern, options) };
    if (isGeo(node)) return geoFilter(node, false).query;
    const clauses = node.args.map(dslOf);
    if (node.name === 'or') return { bool: { should: clauses, minimum_should_match: 1 } };
    if (node.name === 'and') return { bool: { filter: clauses } };
    if (node.name === 'not' && clauses.length === 1) return { bool: { must_not: clauses } };
    throw new KuerySyntaxError(node);
  }

  function filterOf(node: KueryNode, negate = false): Filter {
    if (isCall(node) && isGeo(node)) return geoFilter(node, negate);
    const [inner, second] = isCall(node) && node.name === 'not' ? node.args : [];
    if (inner && !second) return filterOf(inner, !negate);
    const meta = { type: 'custom', alias: sourceOf(text, node).trim(), negate, disabled: false };
    return { meta, query: dslOf(node) };
  }

  const refused = refusal({ query: text, language: 'kuery' }, options);
  if (refused) throw new QueryError(describe([refused], 'error', errorMessages, text, options));
  try {
    const parts = text.trim() ? conjuncts(kueryParser(text, 0).query()) : [];
    const filters = parts.filter(hasGeo).map((part) => filterOf(part));
    return { query: kqlOf(parts.filter((part) => !hasGeo(part))), filters };
  } catch (error) {
    if (!(error instanceof KuerySyntaxError)) throw error;
    const errors = [finding('invalid-legacy-query', error.span)];
    throw new QueryError(describe(errors, 'error', conversionMessages, text, options));
  }
}
