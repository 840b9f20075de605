function essence(key: string, value: { inclusive: boolean; value: { text: string } }) {
  if (key === 'from' || key === 'to') return undefined;
  // Quotes around the end of a Lucene range mean nothing.
  return key === 'lower' || key === 'upper' ? [value.inclusive, value.value.text] : value;
}

/** An AST without its source ranges, to compare what two texts mean. */
export const shapeOf = (ast: unknown): unknown => JSON.parse(JSON.stringify(ast, essence));
