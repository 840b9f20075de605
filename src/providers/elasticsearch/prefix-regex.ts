/** Keeps the regex under the engines' limit of 1,000 characters. The rest is checked on arrival. */
const MAX_CHARACTERS = 120;

const isOneCharacter = (text: string): boolean => [...text].length === 1;

function inAnyCase(character: string): string {
  const upper = character.toUpperCase();
  const spellings = [character, upper, character.toLowerCase(), upper.toLowerCase()];
  const cases = new Set([...spellings.filter(isOneCharacter), ...(upper === 'Σ' ? ['ς'] : [])]);
  if (cases.size > 1) return `[${[...cases].join('')}]`;
  return character.replace(/[.?+*|{}[\]()"\\#@&<>~^$-]/, '\\$&');
}

/** A Lucene regex for the start of a text, in any letter case. Short text is matched whole. */
export function anyCaseRegex(text: string): string {
  return [...text].slice(0, MAX_CHARACTERS).map(inAnyCase).join('');
}

/** A Lucene regex for the terms that begin with a prefix, in any letter case. */
export function prefixRegex(prefix: string): string {
  return `${anyCaseRegex(prefix)}.*`;
}
