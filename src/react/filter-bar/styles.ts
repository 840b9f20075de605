import * as token from '../../codemirror/tokens.js';
import { filterPillsStyles } from '../dashboard/filter-pills-styles.js';

/** The style sheet of `FilterBar`. Its lists and messages take theirs from the bar. */
export const filterBarStyles = (): string => `${filterPillsStyles()}
.kql-filter-edit{display:flex;align-items:center;min-width:24px;min-height:26px;margin:0;padding:0;border:0;border-radius:calc(${token.radius} - 2px);background:none;color:inherit;font:inherit;text-align:start;cursor:pointer}
.kql-filter-edit:hover{background:${token.surface}}
.kql-filter-add{gap:4px;min-height:32px}
.kql-filter-dialog{position:fixed;inset:auto;width:480px;max-width:calc(100% - 12px);margin:0;padding:0;overflow:auto;overscroll-behavior:contain;border:1px solid ${token.border};border-radius:calc(${token.radius} + 4px);background:${token.background};color:inherit;box-shadow:${token.shadow};text-align:start;white-space:normal}
.kql-filter-dialog::backdrop{background:none}
.kql-filter-content{padding:10px 14px 14px}
.kql-filter-header{display:flex;align-items:center;margin-bottom:6px}
.kql-filter-header h2{flex:1;margin:0;font-size:1.07em;font-weight:600}
.kql-filter-editor{display:flex;flex-direction:column;gap:10px}
.kql-filter-row{display:flex;flex-wrap:wrap;gap:10px}
.kql-filter-input{position:relative;display:flex;flex-direction:column;gap:4px;min-width:0}
.kql-filter-row>.kql-filter-input{flex:3 1 11em}
.kql-filter-row>.kql-filter-operator{flex:1 1 8em}
.kql-filter-input>label{margin:0;color:${token.muted};font-size:.93em}
.kql-filter-input :is(input,select,textarea){width:100%;min-width:0;min-height:36px;margin:0;padding:4px 8px;border:1px solid ${token.border};border-radius:${token.radius};background-color:${token.background};color:inherit;font:inherit}
.kql-filter-input input::placeholder{color:${token.muted};opacity:1}
.kql-filter-input [aria-invalid=true]{border-color:${token.error}}
.kql-filter-input textarea{padding:8px;font-family:${token.codeFont};font-size:.93em;font-variant-ligatures:none;resize:vertical}
.kql-filter-end{display:flex;gap:4px}
.kql-filter-end select{flex:none;width:auto}
.kql-filter-check{display:flex;align-items:center;gap:6px;min-height:24px;margin:0}
.kql-filter-check input{margin:0;accent-color:${token.accent}}
.kql-filter-values{display:flex;flex-wrap:wrap;gap:4px;max-height:7.5em;margin:0;padding:0;overflow:auto;list-style:none}
.kql-filter-values li{display:flex;align-items:center;padding-inline-start:8px;border:1px solid ${token.divider};border-radius:${token.radius};background:${token.surface};font-size:.93em;white-space:pre-wrap;overflow-wrap:anywhere}
.kql-filter-values .kql-part-tool:focus-visible{outline-offset:-2px}
.kql-filter-suggestions{position:fixed;inset:auto;display:flex;flex-direction:column;width:min(26em,100vw - 44px)}
.kql-filter-suggestions .kql-list{max-height:15.6em;margin:0}
.kql-filter-problems:empty{margin-top:-10px}
.kql-filter-buttons{display:flex;flex-wrap:wrap;align-items:center;justify-content:flex-end;gap:8px}
.kql-filter-buttons>.kql-part-link{margin-inline:-8px auto}
@media (pointer:coarse){.kql-filter-edit,.kql-filter-add{min-height:36px}.kql-filter-input :is(input,select,textarea){min-height:44px;font-size:max(1em,16px)}}`;
