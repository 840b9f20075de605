import * as token from '../../codemirror/tokens.js';

/** The style sheet of `FilterPills`. */
export const filterPillsStyles = (): string => `
.kql-filters{position:relative;display:flex;flex-wrap:wrap;align-items:center;gap:6px;border-radius:${token.radius}}
.kql-filters>ul{display:contents;list-style:none}
.kql-filter{display:flex;align-items:center;gap:1px;max-width:min(100%,44em);padding:2px;border:1px solid ${token.border};border-radius:${token.radius};background:${token.background}}
.kql-filter-text{min-width:0;padding:2px 6px;overflow-wrap:anywhere;font-size:.93em}
.kql-filter-field{color:${token.field}}
.kql-filter-not{color:${token.error};font-weight:700}
.kql-filter[data-negated]{border-color:${token.error}}
.kql-filter[data-disabled]{border:1px dashed ${token.border};background:${token.surface}}
.kql-filter[data-disabled] .kql-filter-text{text-decoration:line-through}
.kql-filter[data-disabled] :is(.kql-filter-text,.kql-filter-text *){color:${token.muted}}
.kql-filters>.kql-part-link{font-size:.93em}`;
