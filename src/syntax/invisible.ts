import { finding, type ErrorFinding } from '../messages/finding.js';
import type { Span } from '../query/query.js';

/**
 * Characters that come along with pasted text. Joiners count only beside ASCII, since emoji and
 * several scripts need them, and unusual spaces only beside a keyword.
 */
export const INVISIBLE =
  /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|(?<![^ -~])[\u200c\u200d]|[\u00a0\u2000-\u200a\u202f\u205f\u3000](?:(?=(?:and|or|not)\s)|(?<=(?:\s|^)(?:and|or|not).))/gi;

/** Removes invisible characters, and makes unusual spaces plain. */
export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => (/[^\S\ufeff]/.test(character) ? ' ' : ''));
}

/** Reports the invisible character at an offset. The fix cleans the whole span around it. */
export function invisibleAt(text: string, offset: number, span: Span): ErrorFinding {
  const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  const insert = withoutInvisible(text.slice(span.from, span.to));
  const fix = { from: span.from, to: span.to, insert, label: 'fix.invisible' } as const;
  return finding('invisible-character', span, insert.trim() ? [fix] : [], {
    character: `U+${code}`,
  });
}
