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

const popups = `
.kql-layer{position:fixed;inset:0 auto auto 0;z-index:9999;width:0;height:0;margin:0;padding:0;overflow:visible;color:inherit;background:none;border:0}
.kql-layer .cm-tooltip:is(.kql-hanging,:has(.kql-hover)){display:flex;flex-direction:column;color:inherit;background:none;border:0}
.kql-layer .cm-tooltip:has(.kql-hover)>.cm-tooltip-section{border:0}
.kql-hanging{width:min(44em,var(--kql-room))}
.kql-hanging.cm-tooltip-below{translate:0 calc(.6em + 7px)}
.kql-hanging.cm-tooltip-above{translate:0 calc(-.6em - 7px)}
.kql-popup{box-sizing:border-box;margin:0;padding:0;overflow:auto;text-align:start;color:${token.text};background:${token.background};border:1px solid ${token.divider};border-radius:${token.radius};box-shadow:${token.shadow}}
.kql-hover{width:max-content;max-width:min(34em,var(--kql-room));margin-block:2px}
.kql-hover>*{padding:.55em .8em}
.kql-hover>*+*{border-top:1px solid ${token.divider}}
.kql-clause-card{display:grid;gap:.15em;font-size:.93em;font-variant-numeric:tabular-nums}
.kql-clause-card>div{display:flex;justify-content:space-between;gap:1.5em}
.kql-clause-card span{color:${token.muted}}
.kql-clause-card b{font-weight:600}
.kql-field-card{display:grid;gap:.3em;font-size:.93em;overflow-wrap:anywhere}
.kql-field-card>:first-child{display:flex;align-items:center;gap:.8em}
.kql-field-card code{color:inherit;font:inherit;font-family:${token.codeFont}}
.kql-list{direction:ltr;list-style:none;max-height:22.5em;padding:.3em;overflow:hidden auto;overscroll-behavior:contain;scroll-padding:.3em;scrollbar-width:thin;outline:0}
.kql-option{display:flex;align-items:center;gap:1em;height:2.15em;padding:0 .55em;white-space:nowrap;cursor:pointer;border-radius:calc(${token.radius}*.6);contain:strict;content-visibility:auto}
.kql-option:where([data-custom]){height:auto;min-height:2.15em;contain:none;content-visibility:visible}
.kql-option[data-custom]>:not(.kql-option-content,.kql-remove){display:none}
.kql-option-content{order:-1;flex:1;display:flex;align-items:center;gap:.6em;min-width:0}
.kql-option:hover,.kql-option[data-tab]{background:${token.surface}}
.kql-option[data-tab]::after{content:attr(data-tab)/"";flex:none;padding:0 .45em;font-size:.8em;color:${token.accent};border:1px solid;border-radius:4px}
.kql-option[aria-selected=true]{background:${token.selected};outline:1px solid ${token.accent};outline-offset:-1px}
.kql-option-label,.kql-option-description,.kql-status>span{overflow:hidden;text-overflow:ellipsis}
.kql-option-label{min-width:2.5em;font-family:${token.codeFont};font-variant-ligatures:none}
.kql-option-label:not(:has(+.kql-option-description)){margin-inline-end:auto}
.kql-option:is([data-kind=field],[data-kind=value]) .kql-option-label{min-width:min(12em,35%)}
.kql-option[data-kind=operator] .kql-option-label{color:${token.operator}}
.kql-option[data-kind=keyword] .kql-option-label{color:${token.keyword}}
.kql-option .cm-completionMatchedText{font-weight:700;color:${token.accent}}
.kql-option .cm-completionDetail,.kql-list>completion-section{font-size:.9em;color:${token.muted}}
.kql-list>completion-section{display:block;padding:.3em .6em}
.kql-list.cm-completionListIncompleteTop::before,.kql-list.cm-completionListIncompleteBottom::after{content:"···";display:block;text-align:center;cursor:pointer}
.kql-suggestions .cm-tooltip.cm-completionInfo{position:absolute;width:max-content;padding:.4em .7em;white-space:pre-line;color:${token.text};background:${token.background};border:1px solid ${token.divider};border-radius:${token.radius}}
.kql-suggestions .cm-completionInfo-left{right:100%}
.kql-suggestions .cm-completionInfo-right{left:100%}
.kql-option[data-kind=clear] .kql-option-label{margin-inline:auto 0;font-family:inherit}
.kql-option-description{flex:1 1 0;text-align:left;unicode-bidi:plaintext}
.kql-option-description,.kql-option-count,.kql-status{font-size:.9em;font-variant-numeric:tabular-nums;color:${token.muted}}
.kql-option[data-kind=clear]{font-size:.9em;color:${token.accent}}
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
.kql-retry{flex:none}
`;

const adaptations = `
@media (pointer:coarse){
.kql-editor.cm-editor .cm-scroller{font-size:max(1em,16px)}
.kql-option:where(:not([data-custom])){height:44px}
.kql-option:where([data-custom]){min-height:44px}
.kql-fix,.kql-retry,.kql-more,.kql-remove{min-width:36px;min-height:36px}
.kql-key,.kql-option[data-tab]::after{display:none}
}
@media (forced-colors:active){
.kql-option[aria-selected=true]{outline:2px solid Highlight;outline-offset:-2px}
.kql-option .cm-completionMatchedText{forced-color-adjust:none;color:LinkText}
.kql-icon,.kql-badge{border:1px solid}
}
`;

/** The style sheet of the editor, its message, its list and its hover cards. */
export const editorStyles = editor + diagnostics + popups + adaptations;
