/** Matches a text that opens as a JSON object. The grammar's tokenizer draws the same line. */
export const OPENS_AS_JSON = /^\s*\{\s*(?:\}|"(?:[^"\\]|\\[^])*"\s*:)/;

/** Matches each token of JSON, and each character that is none. */
export const JSON_TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|[\w.+-]+|\S/g;
