/**
 * The theme, as CSS values. Each reads its variable where it is used and falls back to a default,
 * so a host can set the variable on any ancestor, outside a shadow root too.
 */
export const token = {
  background: 'var(--kql-background,light-dark(#fff,#181f29))',
  surface: 'var(--kql-surface,light-dark(#f1f4f8,#242d3a))',
  text: 'var(--kql-text,light-dark(#1b2330,#e4e9f0))',
  muted: 'var(--kql-muted,light-dark(#566173,#a5b0c0))',
  border: 'var(--kql-border,light-dark(#848f9f,#6b778a))',
  divider: 'var(--kql-divider,light-dark(#dde2e9,#354050))',
  accent: 'var(--kql-accent,light-dark(#0b5fcc,#7ab4ff))',
  onAccent: 'var(--kql-on-accent,light-dark(#fff,#0c1624))',
  selected: 'var(--kql-selected,light-dark(#e6f0fe,#20334f))',
  error: 'var(--kql-error,light-dark(#c01f2f,#ff8f96))',
  warning: 'var(--kql-warning,light-dark(#8f5a00,#f0c060))',
  info: 'var(--kql-info,light-dark(#0b5fcc,#7ab4ff))',
  field: 'var(--kql-field,light-dark(#0a58b8,#82baff))',
  operator: 'var(--kql-operator,light-dark(#b01c66,#ff94c4))',
  value: 'var(--kql-value,light-dark(#0d6e3f,#7edba5))',
  wildcard: 'var(--kql-wildcard,light-dark(#ad4700,#ffb066))',
  keyword: 'var(--kql-keyword,light-dark(#7231c9,#c9a8ff))',
  radius: 'var(--kql-radius,8px)',
  shadow: 'var(--kql-shadow,0 8px 24px light-dark(#1b233024,#0008))',
  font: 'var(--kql-font,inherit)',
  codeFont: 'var(--kql-code-font,ui-monospace,"SF Mono","JetBrains Mono",Menlo,Consolas,monospace)',
  fontSize: 'var(--kql-font-size,14px)',
  maxHeight: 'var(--kql-max-height,13em)',
} as const;
