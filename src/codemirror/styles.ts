import * as token from './tokens.js';

// The editor's rules name three classes where they have to outrank CodeMirror's base theme.
const editor = `
.kql-editor{font-family:${token.font};font-size:${token.fontSize};line-height:1.45;color:${token.text}}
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
.kql-bracket{color:${token.muted}}
.kql-unseen{position:absolute;width:1px;height:1px;margin:0;padding:0;border:0;overflow:hidden;clip-path:inset(50%)}
`;

const problems = `
.kql-diagnostic,.kql-problem{--kql-tone:${token.error}}
:is(.kql-diagnostic,.kql-problem)[data-severity=warning]{--kql-tone:${token.warning}}
:is(.kql-diagnostic,.kql-problem)[data-severity=info]{--kql-tone:${token.info}}
.kql-diagnostic{text-decoration:underline wavy var(--kql-tone) 1px;text-decoration-skip-ink:none;text-underline-offset:.25em}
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
.kql-more{color:${token.muted}}
.kql-fix,.kql-retry{box-sizing:border-box;display:flex;align-items:center;gap:.6em;max-width:100%;min-height:24px;margin:0;padding:.1em .6em;font:inherit;text-align:start;overflow-wrap:anywhere;cursor:pointer;color:${token.accent};background:${token.background};border:1px solid ${token.divider};border-radius:calc(${token.radius}*.75)}
:is(.kql-fix,.kql-retry):hover{background:${token.selected};border-color:${token.accent}}
.kql-fix:focus-visible{outline:2px solid ${token.accent};outline-offset:1px}
.kql-fix kbd{flex:none;font:inherit;font-size:.85em;direction:ltr;color:${token.muted}}
`;

const popups = `
.kql-popup{position:fixed;inset:auto;z-index:9999;box-sizing:border-box;max-width:100vw;max-height:var(--kql-room);margin:0;padding:0;overflow:auto;text-align:start;color:${token.text};background:${token.background};border:1px solid ${token.divider};border-radius:${token.radius};box-shadow:${token.shadow}}
.kql-editor [hidden],.kql-status:empty{display:none!important}
.kql-hover{width:max-content;max-width:min(34em,100vw)}
.kql-hover>*{padding:.55em .8em}
.kql-hover>*+*{border-top:1px solid ${token.divider}}
.kql-field-card{display:grid;gap:.3em;font-size:.93em;overflow-wrap:anywhere}
.kql-field-card>:first-child{display:flex;align-items:center;gap:.8em}
.kql-field-card code{font:inherit;font-family:${token.codeFont}}
.kql-suggestions{display:flex;flex-direction:column;min-width:min(20em,100vw);overflow:hidden}
.kql-list{direction:ltr;max-height:22.5em;padding:.3em;overflow:hidden auto;overscroll-behavior:contain;scroll-padding:.3em;scrollbar-width:thin;outline:0}
.kql-option{display:flex;align-items:center;gap:1em;height:2.15em;padding:0 .55em;white-space:nowrap;cursor:pointer;border-radius:calc(${token.radius}*.6);contain:strict}
.kql-option:hover{background:${token.surface}}
.kql-option[aria-selected=true]{background:${token.selected};outline:1px solid ${token.accent};outline-offset:-1px}
.kql-option-label,.kql-option-description,.kql-status>span{overflow:hidden;text-overflow:ellipsis}
.kql-option-label{min-width:2.5em;font-family:${token.codeFont};font-variant-ligatures:none}
.kql-option-label:not(:has(+.kql-option-description)){margin-inline-end:auto}
.kql-option:is([data-kind=field],[data-kind=value]) .kql-option-label{min-width:min(12em,35%)}
.kql-option[data-kind=operator] .kql-option-label{color:${token.operator}}
.kql-option[data-kind=keyword] .kql-option-label{color:${token.keyword}}
.kql-option mark{font-weight:700;color:${token.accent};background:none}
.kql-option-description{flex:1 1 0;text-align:left;unicode-bidi:plaintext}
.kql-option-description,.kql-option-count,.kql-status{font-size:.9em;font-variant-numeric:tabular-nums;color:${token.muted}}
.kql-option[data-kind=clear]{justify-content:end;font-size:.9em;color:${token.accent}}
.kql-badge{flex:none;padding:.1em .55em;font-size:.8em;border-radius:1em;color:${token.muted};background:${token.surface}}
.kql-badge[data-type=string]{color:${token.field}}
.kql-badge[data-type=number]{color:${token.value}}
.kql-badge[data-type=date]{color:${token.keyword}}
.kql-badge[data-type=boolean]{color:${token.operator}}
.kql-badge[data-type=ip]{color:${token.wildcard}}
.kql-badge[data-type=conflict]{color:${token.error}}
.kql-remove{flex:none;display:grid;place-content:center;width:24px;height:24px;margin-inline:-.6em -.3em;font-size:1.2em;border-radius:50%;color:${token.muted}}
.kql-remove:hover{color:${token.text};background:${token.divider}}
.kql-status{flex:none;display:flex;align-items:center;justify-content:space-between;gap:1em;padding:.4em .5em;padding-inline-start:.95em}
.kql-list:not([hidden])+.kql-status{border-top:1px solid ${token.divider}}
.kql-retry{flex:none}
`;

const adaptations = `
@media (pointer:coarse){
.kql-editor.cm-editor .cm-scroller{font-size:max(1em,16px)}
.kql-option{height:44px}
.kql-fix,.kql-retry,.kql-remove{min-width:36px;min-height:36px}
.kql-fix kbd{display:none}
}
@media (forced-colors:active){
.kql-option[aria-selected=true]{outline:2px solid Highlight;outline-offset:-2px}
.kql-option mark{forced-color-adjust:none;color:LinkText}
.kql-icon,.kql-badge{border:1px solid}
}
`;

/** The style sheet of the editor, its message, its list and its hover cards. */
export const editorStyles = editor + problems + popups + adaptations;
