import * as token from './tokens.js';

// The editor's rules name three classes where they have to outrank CodeMirror's base theme.
const editor = `
.kql-editor{font-family:${token.font};font-size:${token.fontSize};line-height:1.45;color:${token.text}}
.kql-bar .kql-editor{font-family:inherit;font-size:inherit;color:inherit}
${token.schemeByClass('.kql-editor:not(.kql-bar *)')}
.kql-editor.cm-editor.cm-focused{outline:0}
.kql-editor.cm-editor .cm-scroller{box-sizing:border-box;max-height:${token.maxHeight};direction:ltr;font-family:${token.codeFont};font-variant-ligatures:none;line-height:1.5;scrollbar-width:thin;background:${token.background};border:1px solid ${token.border};border-radius:${token.radius}}
.kql-editor.cm-focused .cm-scroller{outline:2px solid ${token.accent};outline-offset:-1px}
.kql-editor.cm-editor .cm-content{min-width:0;padding:.6em 0;caret-color:${token.text};text-align:left}
.kql-editor.cm-editor .cm-line{padding:0 .8em}
.kql-editor.cm-editor .cm-placeholder{display:inline-block;vertical-align:top;width:100%;margin-right:-100%;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;color:${token.muted}}
.kql-field{color:${token.field}}
.kql-operator{color:${token.operator}}
.kql-value{color:${token.value}}
.kql-wildcard{color:${token.wildcard};font-weight:700}
.kql-keyword{color:${token.keyword};font-weight:600}
.kql-variable{border-radius:3px;background:color-mix(in srgb,${token.variable} 12%,transparent)}
.kql-variable,.kql-variable *{color:${token.variable}}
.kql-bracket{color:${token.muted}}
.kql-unseen{position:absolute;width:1px;height:1px;margin:0;padding:0;border:0;overflow:hidden;clip-path:inset(50%)}
`;

// WebKit rejects a style or a thickness in the `text-decoration` shorthand.
const diagnostics = `
.kql-diagnostic,.kql-problem{--kql-tone:${token.error}}
:is(.kql-diagnostic,.kql-problem)[data-severity=warning]{--kql-tone:${token.warning}}
:is(.kql-diagnostic,.kql-problem)[data-severity=info]{--kql-tone:${token.info}}
.kql-diagnostic{text-decoration-line:underline;text-decoration-style:wavy;text-decoration-color:var(--kql-tone);text-decoration-thickness:1px;text-decoration-skip-ink:none;text-underline-offset:.25em}
.kql-diagnostic[data-severity=error]{border-radius:2px;background:color-mix(in srgb,var(--kql-tone) 8%,transparent)}
.kql-diagnostic[data-severity=info]{text-decoration-style:dotted;text-decoration-thickness:2px}
.kql-problem{display:flex;flex-wrap:wrap;align-items:center;gap:.35em .6em;font-size:.93em}
.kql-message .kql-problem{padding:.45em .15em .1em}
.kql-problem-text{display:flex;gap:.5em;min-width:0;padding:.2em 0;overflow-wrap:anywhere}
.kql-icon{flex:none;display:grid;place-content:center;width:1.15em;height:1.15em;margin-top:.15em;border-radius:50%;background:var(--kql-tone);color:${token.background}}
.kql-icon::before{content:"×";font:700 .85em/1 system-ui,sans-serif}
[data-severity=warning] .kql-icon{border-radius:25%}
[data-severity=warning] .kql-icon::before{content:"!"}
[data-severity=info] .kql-icon::before{content:"i"}
.kql-fix,.kql-retry,.kql-more{box-sizing:border-box;display:flex;align-items:center;gap:.6em;max-width:100%;min-height:24px;margin:0;padding:.1em .6em;font:inherit;text-align:start;overflow-wrap:anywhere;cursor:pointer;color:${token.accent};background:${token.background};border:1px solid ${token.divider};border-radius:calc(${token.radius}*.75)}
.kql-more{color:${token.muted};background:none;border-color:transparent}
.kql-more::after{content:"›"/""}
:is(.kql-fix,.kql-retry,.kql-more):hover{background:${token.selected};border-color:${token.accent}}
:is(.kql-fix,.kql-more):focus-visible{outline:2px solid ${token.accent};outline-offset:1px}
.kql-key{flex:none;font-size:.85em;direction:ltr;color:${token.muted}}
`;

const adaptations = `
@media (pointer:coarse){
.kql-editor.cm-editor .cm-scroller{font-size:max(1em,16px)}
.kql-fix,.kql-retry,.kql-more{min-width:36px;min-height:36px}
.kql-key{display:none}
}
@media (forced-colors:active){.kql-icon{border:1px solid}}
`;

/** The style sheet of the editor and its message, which a bar needs before the editor is there. */
export const editorStyles = editor + diagnostics + adaptations;
