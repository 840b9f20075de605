/**
 * The fields that a script names. Through `_source` it can read any field, under names that its
 * text does not show, so `_source` is then one of them.
 */
export function scriptInputs(script: string, isField: (name: string) => boolean): string[] {
  const words = script.match(/[\w@]+(?:\.[\w@]+)*/g) ?? [];
  const quoted = Array.from(script.matchAll(/(["'])(.*?)\1/g), ([, , text = '']) => text);
  const named = [...new Set([...words, ...quoted])].filter(isField);
  return /\b_source\b/.test(script) ? ['_source', ...named] : named;
}
