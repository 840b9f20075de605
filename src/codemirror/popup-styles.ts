import * as token from './tokens.js';

/** The style sheet of the list and the hover cards. */
export const popupStyles = `
.kql-layer{position:fixed;inset:0 auto auto 0;z-index:9999;width:0;height:0;margin:0;padding:0;overflow:visible;color:inherit;background:none;border:0}
.kql-layer .cm-tooltip:is(.kql-hanging,:has(.kql-hover)){display:flex;flex-direction:column;color:inherit;background:none;border:0}
.kql-layer .cm-tooltip:has(.kql-hover)>.cm-tooltip-section{border:0}
.kql-hanging{width:min(44em,var(--kql-room))}
.kql-hanging.cm-tooltip-below{translate:0 calc(.6em + 7px + var(--kql-buttons,0px))}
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
@media (pointer:coarse){
.kql-option:where(:not([data-custom])){height:44px}
.kql-option:where([data-custom]){min-height:44px}
.kql-remove{min-width:36px;min-height:36px}
.kql-option[data-tab]::after{display:none}
}
@media (forced-colors:active){
.kql-option[aria-selected=true]{outline:2px solid Highlight;outline-offset:-2px}
.kql-option .cm-completionMatchedText{forced-color-adjust:none;color:LinkText}
.kql-badge{border:1px solid}
}
`;
