/** The props that the parts around the bar share with it. */
export interface PartProps<Labels> {
  /** Replaces any of the texts, for translation. */
  labels?: Partial<Labels>;
  /** The colour scheme. `auto` follows the system. Default: the page's `color-scheme`. */
  theme?: 'light' | 'dark' | 'auto';
  /** Added to the root element. */
  className?: string;
  /** The nonce for the style sheet, under a Content Security Policy. */
  nonce?: string;
}

/** The default texts with a host's replacements, of which `undefined` replaces nothing. */
export function withLabels<Labels extends object>(
  defaults: Labels,
  given: Partial<Labels> = {},
): Labels {
  const replaced = Object.entries(given).filter(([, text]) => text !== undefined);
  return { ...defaults, ...Object.fromEntries(replaced) };
}
