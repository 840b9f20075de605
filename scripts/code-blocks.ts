/** A fenced block of TypeScript in a Markdown page. */
export interface CodeBlock {
  extension: string;
  code: string;
  /** The line of its opening fence, counted from 1. */
  line: number;
}

/** The `ts` and `tsx` blocks of a page. */
export function codeBlocks(markdown: string): CodeBlock[] {
  return Array.from(
    markdown.matchAll(/^```(tsx?)\n([^]*?)^```/gm),
    ({ 1: extension = '', 2: code = '', index }) => ({
      extension,
      code,
      line: markdown.slice(0, index).split('\n').length,
    }),
  );
}
