import * as token from '../../codemirror/tokens.js';

/** The style sheet of `SavedQueries`. */
export const savedQueriesStyles = (): string => `
.kql-saved{display:inline-flex;align-items:center;gap:2px;min-width:0;max-width:100%}
.kql-saved>.kql-part-button{flex:none;margin-inline-end:4px}
.kql-saved-opened{position:relative;display:inline-flex;align-items:center;min-width:0;padding-inline-start:8px;border-radius:calc(${token.radius} - 2px);background:${token.surface};font-size:.93em}
.kql-saved-opened>bdi{max-width:min(14em,22vw);margin-inline-end:2px;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.kql-saved-opened[data-changed]>bdi{font-style:italic;padding-inline-end:2px}
.kql-saved-opened button:enabled:hover{background:${token.selected}}
.kql-saved-row:has([aria-current]) .kql-saved-summary{box-shadow:inset 0 0 0 1px ${token.accent}}
.kql-saved-dialog{width:560px;max-width:calc(100vw - 16px);max-height:calc(100dvh - min(10dvh,80px) - 8px);margin:min(10dvh,80px) auto auto;padding:0;border:1px solid ${token.divider};border-radius:calc(${token.radius} + 4px);background:${token.background};color:inherit;box-shadow:${token.shadow};text-align:start;white-space:normal;cursor:auto}
.kql-saved-dialog[open]{display:flex}
.kql-saved-dialog::backdrop{background:#0a101a80}
.kql-saved-dialog :is(h2,p,ul){margin:0}
.kql-saved-content{display:flex;flex:1;flex-direction:column;min-width:0}
.kql-saved-header,.kql-saved-footer{display:flex;align-items:center;gap:8px;padding:12px 16px}
.kql-saved-header h2{flex:1;font-size:1.15em;font-weight:600}
.kql-saved-footer{flex-wrap:wrap;border-top:1px solid ${token.divider}}
.kql-saved-body{min-height:min(5em,20dvh);padding:0 16px 8px;overflow:auto;overscroll-behavior:contain}
.kql-saved-body[data-busy],.kql-saved-body[data-busy] button{cursor:progress}
.kql-saved-dialog .kql-saved-body>*+:not(p:empty){margin-top:12px}
.kql-saved-body input{width:100%;min-height:36px;margin-inline:0;padding:4px 10px;border:1px solid ${token.border};border-radius:${token.radius};background:${token.background};color:inherit;font:inherit}
.kql-saved-body input::placeholder{color:${token.muted};opacity:1}
.kql-saved-field{display:flex;flex:1;flex-wrap:wrap;gap:4px 8px;min-width:0}
.kql-saved-field label{width:100%;color:${token.muted};font-size:.93em}
.kql-saved-field input{flex:1 1 9em;width:0}
.kql-saved-dialog .kql-saved-list{margin-inline:-8px;padding:0;list-style:none}
.kql-saved-row{display:flex;align-items:center;gap:2px;padding:4px;padding-inline-start:0}
.kql-saved-row+.kql-saved-row{border-top:1px solid ${token.divider}}
.kql-saved-row>.kql-saved-field{padding:4px;padding-inline-start:8px}
.kql-saved-row>.kql-part-tool{width:32px;height:32px}
.kql-saved>.kql-part-tool{width:2.14em;height:2.14em}
.kql-saved-summary{position:relative;flex:1;min-width:0;padding:4px 8px 6px;border-radius:${token.radius};overflow-wrap:anywhere}
.kql-saved-summary:hover{background:${token.selected}}
.kql-saved-open{min-width:24px;min-height:24px;margin:0;padding:0;border:0;background:none;color:inherit;font:inherit;font-weight:600;text-align:start;cursor:pointer}
.kql-saved-open::after{content:"";position:absolute;inset:0;border-radius:${token.radius}}
.kql-saved .kql-saved-open:focus-visible{outline:0}
.kql-saved-open:focus-visible::after{outline:2px solid ${token.accent}}
.kql-saved-summary p{color:${token.muted};font-size:.93em}
.kql-saved-summary code{display:block;width:fit-content;max-width:100%;overflow:hidden;font-family:${token.codeFont};font-size:.9em;font-variant-ligatures:none;text-overflow:ellipsis;white-space:nowrap}
.kql-saved-summary>div{display:flex;flex-direction:column;gap:3px}
.kql-saved-facts{display:flex;flex-wrap:wrap;gap:4px}
.kql-saved-facts bdi{padding:0 6px;border:1px solid ${token.divider};border-radius:4px;font-size:.92em}
.kql-saved-empty:not(:empty){padding:20px 12px 28px;color:${token.muted};text-align:center}
.kql-saved-warning{padding:6px 10px;border-inline-start:3px solid ${token.warning};background:${token.surface}}
.kql-saved-notice:not([data-empty]){display:flex;flex:none;flex-wrap:wrap;align-items:center;justify-content:space-between;gap:0 8px;min-height:42px;max-height:30dvh;padding:8px 16px;overflow:auto;background:${token.surface};overflow-wrap:anywhere}
.kql-saved-problems{color:${token.error}}
@media (pointer:coarse){.kql-saved-body input{font-size:max(1em,16px)}.kql-saved-body input{min-height:44px}}
@media (max-height:400px){.kql-saved-dialog[open],.kql-saved-content{display:block}}`;
