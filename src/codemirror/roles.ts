/** The nodes that are coloured, by role. The grammars name like things alike. */
export const nodesByRole = {
  field: 'Field JsonKey',
  operator: 'Operator Colon Require Prohibit Boost Tilde',
  keyword: 'AndKeyword OrKeyword NotKeyword ToKeyword',
  value: 'Word Phrase Bound JsonString JsonLiteral',
  wildcard: 'Regex',
  bracket: 'OpenParen OpenBrace OpenRange Close CloseParen CloseRange',
} as const;

/** What a token is to a reader. Its class is `kql-` and its role. */
export type Role = keyof typeof nodesByRole;
