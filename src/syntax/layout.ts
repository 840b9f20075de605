/** Pieces that stand on one line if they fit, and otherwise each on their own. */
export interface Block {
  open: string;
  items: readonly Layout[];
  close: string;
  /** Whether a space pads the inside of the brackets on one line. */
  padded: boolean;
  /** The length on one line. */
  length: number;
}

/** Text that has not been broken into lines yet. */
export type Layout = string | Block;

/** Makes a block. One without brackets is a bare chain, which is not indented. */
export function block(
  open: string,
  items: readonly Layout[],
  close: string,
  padded = false,
): Block {
  const inner = items.reduce((sum, item) => sum + item.length + 1, padded ? 1 : -1);
  return { open, items, close, padded, length: open.length + inner + close.length };
}

/** Puts text before a layout, on its first line. */
export function prefixed(prefix: string, layout: Layout): Layout {
  if (typeof layout === 'string') return prefix + layout;
  const length = layout.length + prefix.length;
  if (layout.open) return { ...layout, open: prefix + layout.open, length };
  const items = layout.items.map((item, index) => (index ? item : prefixed(prefix, item)));
  return { ...layout, items, length };
}

/** Puts text after a layout that is a string or has brackets. */
export function suffixed(layout: Layout, suffix: string): Layout {
  if (typeof layout === 'string') return layout + suffix;
  return { ...layout, close: layout.close + suffix, length: layout.length + suffix.length };
}

/** Writes a layout, breaking the blocks that do not fit in `width` columns. */
export function render(root: Layout, width = Infinity, indent = '  '): string {
  const output: string[] = [];
  function write(layout: Layout, margin: string, fits: boolean): void {
    if (typeof layout === 'string') return void output.push(layout);
    const { open, items, close, padded } = layout;
    fits ||= margin.length + layout.length <= width;
    const inner = open ? margin + indent : margin;
    const edge = (lead: string): string => (!open ? '' : !fits ? `\n${lead}` : padded ? ' ' : '');
    output.push(open, edge(inner));
    items.forEach((item, index) => {
      if (index) output.push(fits ? ' ' : `\n${inner}`);
      write(item, inner, fits);
    });
    output.push(edge(margin), close);
  }
  write(root, '', false);
  return output.join('');
}
