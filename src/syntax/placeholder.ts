/** A place in a template for a value. */
export interface Placeholder {
  /** Whether a list or a pattern can stand here. Elsewhere the place takes a piece of text. */
  isWhole: boolean;
  /** Whether the place is between quotes or slashes, where only text can stand. */
  isQuoted?: boolean;
  /** Spells text so that here it is that text and nothing else. */
  spell(text: string): string;
}
