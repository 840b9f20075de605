/** The texts of the notes that `toEsql` and `toEql` give. `{language}` is ES|QL or EQL. */
export const exportMessages = {
  'not-exported.dsl': '{language} cannot hold Query DSL, so “false” stands in its place.',
  'not-exported.computed':
    '{language} cannot run the script of {field}, so “false” stands for “{text}”.',
  'not-exported.rejected':
    'The engine refuses “{text}”, and the search fails. Here “false” stands for it.',
  'not-exported.path':
    'The index pattern has no nested field {field}, and the search fails. Here “false” stands for “{text}”.',
  'not-exported.nested':
    '{language} cannot run this search of nested fields, so “false” stands for “{text}”.',
  'not-exported.no-field':
    '{language} cannot search all fields at once, so “false” stands for “{text}”. Name a field.',
  'not-exported.type':
    '{language} cannot search {field}, a field of type {type}, so “false” stands for “{text}”.',
  'not-exported.fuzziness': '{language} has no fuzzy matching, so “false” stands for “{text}”.',
  'not-exported.value': '{language} has no way to write “{text}”, so “false” stands for it.',

  'inexact.option': '{language} has nothing like the option {option}, which can change the hits.',
  'inexact.length': 'The result is longer than the {limit} characters that {language} takes.',
  'inexact.case': '“{text}” is searched in this letter case only, in spite of caseInsensitive.',
  'inexact.pattern':
    'KQL() has no escapes in a pattern, so “?” stands for each special character of “{text}”.',
  'inexact.stars':
    'No listed field fits {field}, so “{text}” finds nothing. In {language} it may find fields that are not listed.',
  'inexact.zone': 'KQL() takes no time zone, so “{text}” is read in UTC.',
  'inexact.words':
    '{language} cannot search the words of a text field. For “{text}”, it looks for their letters anywhere in {field}.',
  'inexact.now':
    '{language} has no “now”, so the date in “{text}” is fixed at the time of the export.',
  'inexact.several-values':
    '{field} can hold several values, and the {language} reference does not say how those are compared.',
  'inexact.comparison':
    'The {language} reference does not say how to compare a field of type {type}, as “{text}” does.',
  'inexact.regex':
    'The {language} reference does not say whether # @ & < > and ~ are operators, as in “{text}”.',
  'inexact.type':
    'The type of {field} is not known, so {language} may compare its values differently.',

  'unknown-column':
    'The index pattern has no field {field}. It is searched in a way that {language} accepts with or without it.',
  'never-matches': '“{text}” can match nothing, so “false” stands for it.',
};
