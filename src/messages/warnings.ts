/** The texts of notes: the query may well be meant as it is. */
export const noteMessages = {
  'value-without-field': '“{text}” is searched for in every field, not only in “{field}”.',
  'value-without-field.maybe':
    '“{field}” covers only “{word}”. What follows the space is searched for in every field.',
  'missing-colon.maybe':
    '“{field}” is searched for as a word here. To search that field, add a colon.',
  'list-without-or.maybe': '“{text}” is searched for as one value. Separate several with “{or}”.',
  'missing-operator.maybe':
    '“{text}” is a part of the value before it. To search another field, put “and” before it.',
  'spelled-range.maybe': '“{text}” is not read as the range from {lower} to {upper}.',
  'implicit-or.words': 'Each of the words in “{text}” is enough to match. Quote a phrase.',
  'pasted-text.lookalike': '“{character}” only looks like “{plain}”, and does not match it.',
  'foreign-wildcard': '“{sign}” is searched for as text here. The wildcard for any text is “*”.',
  'quoted-star.alone':
    'Inside quotes a star is searched for as text. Without them it finds any value.',
  'split-pattern.free': 'A pattern is split at its spaces, and any one piece is enough to match.',
  'split-word.among':
    'On “{field}” each of these words is enough to match, even a part of “{piece}”: {words}.',
  'split-word.free':
    'Text fields split this into words, and any one of them is enough to match: {words}.',
  'dropped-punctuation': '“{field}” indexes no punctuation, so this looks only for: {words}.',
  'quoted-star.dropped':
    'Inside quotes a star is no wildcard, and “{field}” drops it. This finds the words as a phrase.',
  'quoted-star.unknown':
    'Inside quotes a star is no wildcard. A text field drops it, and a keyword field looks for it.',
  'compared-as-text.fixed-width':
    '“{field}” holds text, so this compares rightly only with numbers that have as many digits.',
  'compared-as-text.stored-block':
    '“{field}” holds text, so this finds the block as it is written, not the addresses in it.',
  'invisible-character.quoted': 'This value has an invisible character ({character}) in it.',
  'variable-in-text':
    '“{text}” is a variable only where it is the whole value. Here it is searched for as text.',
  'not-portable.text': 'Older versions of Kibana reject “not” inside unquoted text.',
  'not-portable.negation': 'Older versions of Kibana need parentheses around “not” after a field.',
  'not-portable.escape': 'OpenSearch Dashboards does not read \\uXXXX as a character.',
  'not-portable.complement':
    'Engines differ on “~” in a regular expression: OpenSearch 3 takes it for text, and others for “anything but”.',
  'not-portable.capitals':
    'Engines differ on capitals in a regular expression. “{field}” has lower-case words, in which Elasticsearch 8 and 9 find none.',
};

/** A warning that can also be an error is among the errors. */
const ownMessages = {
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
  'invalid-variable.type':
    '“{text}” has the value “{value}”, which the {type} field “{field}” cannot take.',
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
  'lucene-syntax.pattern': 'KQL has no regular expressions, so this is searched for as text.',
  'kql-syntax.operator': 'Lucene’s operators are upper case. “{text}” is searched for as a word.',
  'mixed-operators':
    'Lucene has no precedence for AND and OR. It reads this as {reading}, where + marks what is required and the rest is optional. Add parentheses.',
  'or-not':
    'Lucene reads this as {reading}: NOT excludes documents even beside OR. Put the NOT in parentheses.',
  'invalid-regex': 'A bracket or quote in this regular expression is never closed.',
  'wrapped-dsl': 'This is a whole search request. Only what stands under “query” belongs here.',
  'imprecise-number': 'This number has more digits than are kept. Put it in quotes.',
  'value-without-field.space':
    '“{field}” covers only “{word}”. What follows the space is searched for in every field, and is enough to match.',
  'value-without-field.comparison':
    '“{text}” is compared with every field, not only with “{field}”.',
  'missing-operator.in-value':
    '“{text}” is read as a part of the value before it. Join clauses with “and” or “or”.',
  'implicit-or.values':
    'Beside OR, “{text}” is split at its space, and “{field}” holds whole values. Quote it.',
  'regex-syntax.wildcard':
    'In a regular expression a star repeats what is before it. For a wildcard, leave the slashes out.',
  'regex-syntax.class':
    'Lucene’s regular expressions have no named classes. List the characters, as in [0-9].',
  'quoted-star.regex':
    'Inside quotes this is text. A regular expression stands between slashes alone.',
  'implicit-or': 'In Lucene a space means OR, so “{text}” alone is enough to match.',
  'implicit-or.optional':
    'Beside AND, a clause without an operator is optional, so “{text}” does not narrow the search.',
  'negative-number':
    'A minus sign means NOT here, so this excludes {digits}. Quote a negative number.',
  'regex-syntax.anchor':
    'A regular expression always matches the whole term, and “^” and “$” are ordinary characters in it.',
  'regex-syntax.flag':
    'Lucene’s regular expressions have no flags. To ignore case, write both, as in [aA].',
  'regex-syntax.group':
    'Lucene’s regular expressions have only plain groups, so what follows “(?” counts as text.',
  'regex-syntax.lookaround': 'Lucene’s regular expressions cannot look ahead or behind.',
  'invalid-regex.syntax':
    'This is not a regular expression that Lucene reads. Escape the characters that are meant as text.',
  'unmatchable-pattern':
    '“{field}” is split into words, and a pattern is matched against each by itself. No word can match this one.',
  'split-word':
    'On “{field}” this is split into words, and any one of them is enough to match: {words}.',
  'no-words': '“{field}” indexes only words, and {text} has none, so it is in no document.',
  'quoted-star.word':
    'Inside quotes a star is no wildcard, and “{field}” drops it, so only whole words match.',
  'spelled-range': '“{text}” is not read as the range from {lower} to {upper}.',
  'spelled-range.keyword':
    '“{text}” is searched for as it stands. On “{field}”, a wildcard stands for the other digits.',
  'compared-as-text':
    '“{field}” holds text, which is compared letter by letter: 10 comes before 9. Only a mapping as a number, version or IP can change that.',
  'compared-as-text.block':
    '“{field}” holds text and not IP addresses, so this matches no address in the block.',
  'value-too-long':
    '“{field}” indexes no value of more than {limit} characters, so this finds nothing.',
  'epoch-date': '“{text}” is read as the time since 1970, which is a moment in the year {year}.',
  'invalid-date.format': '“{text}” is not a date in the format of “{field}”, which is {format}.',
  'invisible-character.space':
    'This value has a no-break or other unusual space, which a plain space does not match.',
  'nested-field.exists':
    '“{field}” is nested, so this finds nothing. Test for a value inside {field}:{ }.',
  'lucene-syntax.question-mark': 'KQL’s only wildcard is “*”, so “?” is searched for as text.',
  'kql-syntax.missing': 'There is no _missing_. Write NOT _exists_:field.',
  'unknown-field.operator': 'There is no field “{field}”. Is a space missing after “{operator}”?',
  'unsupported-pattern.id':
    'Documents are found only by their whole “_id”, not by a pattern or a range.',
};

/** The texts of warnings and notes. */
export const warningMessages = /* @__PURE__ */ (() => ({ ...ownMessages, ...noteMessages }))();
