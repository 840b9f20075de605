import * as token from '../../codemirror/tokens.js';

const box = `
.kql-bar{position:relative;min-width:0;font-family:${token.font};font-size:${token.fontSize};line-height:1.45;color:${token.text}}
${token.schemeByClass('.kql-bar')}
.kql-bar[data-theme=light]{color-scheme:light}
.kql-bar[data-theme=dark]{color-scheme:dark}
.kql-bar[data-theme=auto]{color-scheme:light dark}
.kql-bar[data-theme] .kql-message .kql-problem{margin-top:.3em;padding-inline:.7em;padding-block:.3em;background:${token.background};border-radius:${token.radius}}
.kql-bar[data-untouched] :is(.kql-message:not(.kql-load-failure),.kql-format,.kql-expand){display:none}
.kql-bar[data-expanded] .kql-editor.cm-editor .cm-scroller{max-height:none}
.kql-bar[data-expanded] .kql-controls{position:sticky;top:0}
.kql-bar[data-expanded] .kql-expand svg{rotate:180deg}
.kql-box{display:flex;flex-wrap:wrap;align-items:flex-start;background:${token.background};border:1px solid ${token.border};border-radius:${token.radius}}
.kql-bar[data-invalid]:not([data-focused]) .kql-box{border-color:${token.error}}
.kql-bar[data-focused] .kql-box{outline:2px solid ${token.accent};outline-offset:-1px}
.kql-bar[data-focused]:has(.kql-message [data-severity=error]) .kql-box{outline-color:${token.error}}
.kql-bar:is([data-disabled],[data-readonly]) .kql-box{background:${token.surface}}
.kql-bar[data-disabled] .kql-box{border-color:${token.divider};cursor:not-allowed}
.kql-bar[data-disabled] .cm-line,.kql-bar[data-disabled] .cm-line *{color:${token.muted}}
.kql-input{position:relative;flex:1 1 13em;min-width:0}
.kql-box .kql-editor.cm-editor .cm-scroller{background:none;border:0;outline:0}
.kql-static .cm-scroller{overflow:auto}
.kql-static .cm-line{white-space:break-spaces;overflow-wrap:anywhere}
.kql-static .cm-line::after{content:"\\200b"}
.kql-static:has(+.kql-plain){visibility:hidden}
.kql-plain{position:absolute;inset:0;box-sizing:border-box;width:100%;height:100%;margin:0;padding:.6em .8em;border:0;outline:0;resize:none;direction:ltr;font:inherit;font-family:${token.codeFont};font-variant-ligatures:none;line-height:1.5;white-space:break-spaces;overflow-wrap:anywhere;scrollbar-width:thin;color:inherit;background:none}
.kql-plain::placeholder{overflow:hidden;white-space:nowrap;text-overflow:ellipsis;color:${token.muted};opacity:1}
@media (pointer:coarse){.kql-plain{font-size:max(1em,16px)}}
`;

const controls = `
.kql-controls{display:flex;flex-wrap:wrap;align-items:center;justify-content:end;gap:2px;margin-inline-start:auto;padding:.28em}
.kql-control{box-sizing:border-box;display:flex;align-items:center;justify-content:center;gap:.3em;min-width:max(2.14em,24px);height:max(2.14em,24px);margin:0;padding:0;font:inherit;cursor:pointer;color:${token.muted};background:none;border:1px solid transparent;border-radius:calc(${token.radius}*.7)}
.kql-control svg{width:1.15em;height:1.15em;fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}
.kql-control:enabled:hover,.kql-control[aria-expanded=true]{color:${token.text};background:${token.surface}}
.kql-control:focus-visible{outline:2px solid ${token.accent};outline-offset:1px}
.kql-panel:focus-visible{outline:2px solid ${token.accent};outline-offset:-1px}
.kql-control:disabled{cursor:not-allowed;opacity:.6}
.kql-bar[data-empty] .kql-clear{visibility:hidden}
.kql-language{padding:0 .5em;font-weight:600}
.kql-language svg{width:.9em}
.kql-submit,.kql-control.kql-submit:enabled:hover{min-width:2.5em;color:${token.onAccent};background:${token.accent}}
.kql-submit{position:relative}
.kql-bar[data-unsubmitted] .kql-submit::after{content:"";position:absolute;inset-block-start:-5px;inset-inline-end:-5px;box-sizing:border-box;width:13px;height:13px;border:2px solid ${token.background};border-radius:50%;background:${token.wildcard};forced-color-adjust:none}
.kql-submit:enabled:hover{filter:brightness(1.1)}
@media (pointer:coarse){.kql-control{min-width:36px;height:36px}}
@media (prefers-reduced-motion:no-preference){.kql-control{transition:background-color .12s}}
`;

/** The style sheet of the frame around the editor, and its buttons. */
export const barStyles = box + controls;
