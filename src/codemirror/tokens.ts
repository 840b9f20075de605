// The theme, as CSS values. Each reads its variable where it is used and falls back to a default,
// so a host can set the variable on any ancestor, outside a shadow root too.

/** The bar, the list and cards. */
export const background = 'var(--kql-background,light-dark(#fff,#181f29))';
/** Badges, hovered rows, a read-only bar. */
export const surface = 'var(--kql-surface,light-dark(#f1f4f8,#242d3a))';
/** Text. */
export const text = 'var(--kql-text,light-dark(#1b2330,#e4e9f0))';
/** Descriptions, counts, icons, brackets and the placeholder. */
export const muted = 'var(--kql-muted,light-dark(#566173,#a5b0c0))';
/** The bar's border. */
export const border = 'var(--kql-border,light-dark(#848f9f,#6b778a))';
/** The borders of popups and fix buttons. */
export const divider = 'var(--kql-divider,light-dark(#dde2e9,#354050))';
/** The focus ring, the submit button and matched letters. */
export const accent = 'var(--kql-accent,light-dark(#0b5fcc,#7ab4ff))';
/** The icon of the submit button. */
export const onAccent = 'var(--kql-on-accent,light-dark(#fff,#0c1624))';
/** The chosen option. */
export const selected = 'var(--kql-selected,light-dark(#e6f0fe,#20334f))';
/** Errors. */
export const error = 'var(--kql-error,light-dark(#c01f2f,#ff8f96))';
/** Warnings. */
export const warning = 'var(--kql-warning,light-dark(#8f5a00,#f0c060))';
/** Notes. */
export const info = 'var(--kql-info,light-dark(#0b5fcc,#7ab4ff))';
/** Field names. */
export const field = 'var(--kql-field,light-dark(#0a58b8,#82baff))';
/** `:`, `>`, `+`, `~` and so on. */
export const operator = 'var(--kql-operator,light-dark(#b01c66,#ff94c4))';
/** Values. */
export const value = 'var(--kql-value,light-dark(#0d6e3f,#7edba5))';
/** Wildcards and regular expressions. */
export const wildcard = 'var(--kql-wildcard,light-dark(#ad4700,#ffb066))';
/** `and`, `or`, `not`, `TO`. */
export const keyword = 'var(--kql-keyword,light-dark(#7231c9,#c9a8ff))';
/** A `$name` that the host defines. */
export const variable = 'var(--kql-variable,light-dark(#006470,#6fdbe8))';
/** Corners. */
export const radius = 'var(--kql-radius,8px)';
/** The shadow of popups. */
export const shadow = 'var(--kql-shadow,0 8px 24px light-dark(#1b233024,#0008))';
/** The font of buttons, messages and descriptions. */
export const font = 'var(--kql-font,inherit)';
/** The font of the query. */
export const codeFont =
  'var(--kql-code-font,ui-monospace,"SF Mono","JetBrains Mono",Menlo,Consolas,monospace)';
/** The size of text, and with it the bar's height and spacing. */
export const fontSize = 'var(--kql-font-size,14px)';
/** The height at which a long query starts to scroll. */
export const maxHeight = 'var(--kql-max-height,13em)';

/** Makes a part follow a page that marks its theme with a class, and sets no `color-scheme`. */
export function schemeByClass(part: string): string {
  return `:where(.dark ${part}){color-scheme:dark}:where(.dark .light ${part}){color-scheme:light}`;
}
