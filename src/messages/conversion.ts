/** The texts of the notes that `convert` gives. */
export const conversionMessages = {
  'no-equivalent.regex': 'KQL has no regular expressions, such as “{text}”.',
  'no-equivalent.fuzziness': 'KQL has no fuzzy matching, as in “{text}”.',
  'no-equivalent.proximity': 'KQL has no proximity search, as in “{text}”.',
  'no-equivalent.boost': 'KQL has no boost, as in “{text}”.',
  'no-equivalent.question-mark': 'KQL has no “?” wildcard, as in “{text}”.',
  'no-equivalent.dsl': 'KQL cannot hold Query DSL.',
  'no-equivalent.nested': 'Lucene cannot search nested fields, as “{text}” does.',
  'no-equivalent.scripted': 'Lucene cannot search the scripted field “{text}”.',
  'no-equivalent.field': 'The two languages would not search the same fields for “{text}”.',
  'no-equivalent.value': 'The two languages would read the value “{text}” differently.',
  'no-equivalent.no-words':
    '“{text}” may hold no word. Lucene then skips it, and KQL finds nothing.',
  'no-equivalent.range':
    'KQL would test the ends of “{text}” apart, which differs where a field has several values.',
  'no-equivalent.option': 'The option {option} applies to only one of the two languages.',
  'invalid-legacy-query': 'This is not Kuery 6.0, or a function has the wrong arguments: “{text}”.',
  'optional-clause': '“{text}” is left out. Beside a required clause, it only affects the score.',
};
