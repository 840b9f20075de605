// package.json maps this to languages/explain.js in Node, and to explain-briefly.js elsewhere.
declare module '#explain' {
  /** Turns the defects of a query into errors, in full or briefly. */
  export const explain: import('../languages/read.js').Explain;
}
