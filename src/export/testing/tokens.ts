/** A string, a name in backticks, or anything else, by the rules that ES|QL and EQL share. */
export type Token = { string: string } | { name: string } | string;

const TOKEN =
  /"((?:\\[\\"nrt]|[^\\"\n\r])*)"(?!")|`((?:``|[^`])+)`|(-?\d[\d.e+-]*|[\w@.]+~?|[=!<>]=|[<>(),:?{}+-])|\s+/gy;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Splits a condition into tokens. It throws at anything that no export writes, such as a pipe or a comment. */
export function tokensOf(text: string): Token[] {
  const matches = [...text.matchAll(TOKEN)];
  const read = matches.reduce((length, [source]) => length + source.length, 0);
  if (read < text.length) throw new Error(`Cannot read ${text.slice(read)}`);
  return matches.flatMap(([, string, name, other]): Token | [] => {
    if (string !== undefined) {
      return { string: string.replace(/\\(.)/g, (_, letter) => CONTROLS[letter] ?? letter) };
    }
    return name === undefined ? (other ?? []) : { name: name.replaceAll('``', '`') };
  });
}
