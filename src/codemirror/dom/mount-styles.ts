const mounted = new WeakMap<Node, Map<string, HTMLStyleElement>>();

/** Adds a style sheet to the document or shadow root that holds a node, unless it is there. */
export function mountStyles(css: string, node: Node, nonce?: string): void {
  const document = node.ownerDocument ?? (node as Document);
  const root = node.getRootNode();
  // Not `instanceof ShadowRoot`, which is false for one in an iframe.
  const isShadow = root.nodeType === root.DOCUMENT_FRAGMENT_NODE && 'host' in root;
  const parent = isShadow ? (root as ShadowRoot) : document.head;
  const sheets = mounted.get(parent) ?? new Map<string, HTMLStyleElement>();
  if (sheets.get(css)?.parentNode === parent) return;

  const style = document.createElement('style');
  if (nonce) style.nonce = nonce;
  style.textContent = css;
  // First, so that the host's own rules win ties.
  parent.prepend(style);
  mounted.set(parent, sheets.set(css, style));
}
