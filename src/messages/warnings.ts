/** The texts of warnings and notes. A warning that can also be an error is among the errors. */
export const warningMessages = {
  'unknown-field': 'There is no field “{field}”.',
  'unknown-field.near': 'There is no field “{field}”. Did you mean “{nearest}”?',
  'unknown-field.wildcard': 'No field matches “{field}”.',
  'unknown-field.path': '“{field}” is not the path of a nested field.',
  'field-not-in-dataset': 'The dataset {datasets} has no field “{field}”.',
  'unsearchable-field': '“{field}” is stored but not indexed, so it cannot be searched.',
  'conflicting-field':
    '“{field}” has different types in different indices, so some may fail to search it.',
  'nested-field.lucene':
    '“{field}” is a nested field, in which Lucene finds nothing. Switch to KQL.',
  'scripted-field.lucene':
    '“{field}” is a scripted field, which Lucene cannot search. Switch to KQL.',
  'scripted-field.exists':
    'A scripted field cannot be tested for having a value. This matches everything.',
  'scripted-field.wildcard':
    'A scripted field takes no wildcards. The star counts as ordinary text.',
  'mixed-field-types':
    '“{name}” includes the {type} field “{field}”, which cannot take “{text}”. Narrow the name.',
  'invalid-number': '“{field}” holds numbers, and “{text}” is not one that it can take.',
  'invalid-boolean': '“{field}” is either true or false.',
  'invalid-ip': '“{field}” holds IP addresses, and “{text}” is neither one nor a CIDR block.',
  'invalid-ip.bound': 'A comparison on “{field}” takes one IP address, and “{text}” is none.',
  'invalid-date':
    '“{text}” is not a date. Write it in ISO 8601, as in 2025-03-04 or "2025-03-04T10:00:00Z".',
  'invalid-date.math':
    '“{text}” is not date math. Write it as in now-2w or now/d, with the units y, M, w, d, h, m and s.',
  'unsupported-pattern': 'Patterns work only on text, and “{field}” is of type {type}.',
  'unsupported-value': 'A {type} field can only be tested for having a value, as in {field}:*.',
  'split-pattern':
    'On “{field}”, a pattern is split at its spaces, and any one piece is enough to match.',
  'null-value': 'Nothing is indexed as null. Test whether the field has a value at all.',
  'empty-range': 'No value can be in this range. Its ends may be the wrong way round.',
  'quoted-star':
    'Inside quotes, a star is an ordinary character. Leave the quotes out for a wildcard.',
  'windows-path':
    'A single backslash starts an escape here, which changes the path. Double the backslashes.',
  'special-character.field-value':
    '“{field}” is read as a field name. Put the whole value in quotes.',
  'special-character.slash': 'A slash starts a regular expression. Put the value in quotes.',
  'dangling-operator.text': '“{text}” has no clause on one side, so it is searched for as text.',
  'lucene-syntax.exists': 'KQL tests for a value with field:*.',
  'lucene-syntax.pattern':
    'KQL has neither regular expressions nor “?”, so this is searched for as text.',
  'kql-syntax.operator': 'Lucene’s operators are upper case. “{text}” is searched for as a word.',
  'mixed-operators':
    'Lucene has no precedence for AND and OR. It reads this as {reading}, where + marks what is required and the rest is optional. Add parentheses.',
  'or-not':
    'Lucene reads this as {reading}: NOT excludes documents even beside OR. Put the NOT in parentheses.',
  'invalid-regex': 'A bracket or quote in this regular expression is never closed.',
  'wrapped-dsl': 'This is a whole search request. Only what stands under “query” belongs here.',
  'imprecise-number': 'This number has more digits than are kept. Put it in quotes.',
  'value-without-field': '“{text}” is searched for in every field, not only in “{field}”.',
  'not-portable.text': 'Older versions of Kibana reject “not” inside unquoted text.',
  'not-portable.negation': 'Older versions of Kibana need parentheses around “not” after a field.',
};
