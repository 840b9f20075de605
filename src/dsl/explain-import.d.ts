// package.json maps this to languages/explain.js in Node, and to explain-briefly.js elsewhere.
declare module '#explain' {
  export const explain: import('../languages/read.js').Explain;
}
