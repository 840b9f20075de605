import * as token from '../../codemirror/tokens.js';

const help = `
.kql-popup.kql-panel{position:fixed;inset:auto;z-index:9999;width:36em;max-width:calc(100vw - 32px);padding:.9em 1.1em;font-size:.93em}
.kql-help-panel dl{margin:.4em 0 .9em}
.kql-help-panel dl:last-child{margin-bottom:0}
.kql-help-panel dl>div{display:flex;flex-wrap:wrap;align-items:baseline;padding:.22em 0}
.kql-help-panel dt{width:13.5em}
.kql-help-panel dd{flex:1 1 14em;margin:0;color:${token.muted}}
.kql-panel code{color:inherit;font:inherit;font-family:${token.codeFont};font-variant-ligatures:none}
.kql-meaning{margin-bottom:.9em;padding-bottom:.9em;border-bottom:1px solid ${token.divider}}
.kql-panel p{margin:.4em 0 0;overflow-wrap:anywhere}
.kql-keycap{margin-right:.25em;padding:.05em .4em;font-size:.9em;background:${token.surface};border:1px solid ${token.divider};border-radius:4px}
`;

const breakdown = `
.kql-breakdown-head{display:flex;justify-content:space-between;gap:1em}
.kql-breakdown-panel table{width:100%;margin:.5em 0 0;font:inherit;font-variant-numeric:tabular-nums;border-collapse:collapse}
.kql-breakdown-panel table:not(:last-child){margin-bottom:.7em}
.kql-breakdown-panel tr>*{padding:.35em 0;padding-inline-start:1.2em;font:inherit;text-align:end;white-space:nowrap;border:0;border-bottom:1px solid ${token.divider}}
.kql-breakdown-panel tr>:first-child{width:100%;padding-inline-start:0;text-align:start;white-space:normal;overflow-wrap:anywhere}
.kql-breakdown-panel thead{font-size:.9em;color:${token.muted}}
.kql-breakdown-panel [data-empty] td:nth-child(2){font-weight:700;color:${token.warning}}
.kql-share{width:5em;height:.6em;margin-inline-start:.6em;border-radius:2px;fill:${token.accent};background:${token.divider}}
.kql-share:dir(rtl){scale:-1 1}
`;

/** The style sheet of the help and the breakdown. */
export const panelStyles = help + breakdown;
