/** The texts of the errors that `createMatcher` adds to those of `toQueryDsl`. */
export const matchingMessages = {
  'cannot-evaluate.script':
    'Scripted fields cannot be searched in memory. Only an engine runs scripts.',
  'cannot-evaluate.dsl': 'Raw Query DSL cannot be evaluated in memory. Write it in KQL or Lucene.',
  'cannot-evaluate.feature': 'Query DSL with “{value}” cannot be evaluated in memory.',
  'cannot-evaluate.field': '“{field}” has the type {type}, which cannot be searched in memory.',
  'cannot-evaluate.analysis':
    '“{field}” has an analyzer or normalizer of its own, so only an engine can search its values.',
  'cannot-evaluate.date-format': 'Dates with “format: {format}” cannot be read in memory.',
  'cannot-evaluate.runtime': '“{field}” is a runtime field. Only an engine runs its script.',
  'cannot-evaluate.regex': 'The regular expression /{value}/ is too complex. Repeat or nest less.',
  'cannot-evaluate.size':
    'This query has too many clauses. Join values of one field in an or-list.',
  'rejected-value.number': '“{field}” holds numbers of the type {type}, and “{value}” is not one.',
  'rejected-value.boolean': '“{field}” is either true or false, never “{value}”.',
  'rejected-value.ip': '“{field}” holds IP addresses, and “{value}” is not one.',
  'rejected-value.date':
    '“{field}” holds dates, and “{value}” is not one. Write 2024-01-31T12:00 or now-1d.',
  'rejected-value.date-format': '“{field}” takes dates as {format}, and “{value}” is not one.',
  'rejected-value.time-zone': 'The time zone “{value}” is unknown. Write Europe/Paris or +01:00.',
  'rejected-value.null': 'Engines cannot search for null. Write not field:*, or "null" in quotes.',
  'rejected-value.pattern':
    '“{field}” has the type {type}. Wildcards, regexes and “~” work only on text and keywords.',
  'rejected-value.regex': '/{value}/ is not a valid regular expression.',
  'rejected-value.syntax': 'The engine reads “{value}” as Lucene, in which it is not valid.',
  'rejected-value.nested': '“{field}” is not a nested path. Search its fields without braces.',
  'rejected-value.geo': '“{field}” holds places. Search it with a geo filter.',
  'rejected-value.not-geo': 'A geo filter needs a geo_point field, and “{field}” is not one.',
  'rejected-value.shape': 'The geo filter on “{field}” lacks valid corners or points.',
};
