// `<label for>` works only with form controls, and the text box is an editable `<div>`.

function labelsFor(id: string, root: Node): HTMLLabelElement[] {
  const labels = (root as ParentNode).querySelectorAll<HTMLLabelElement>('label[for]');
  return [...labels].filter(({ htmlFor }) => htmlFor === id);
}

/** The `aria-labelledby` for the labels of an id. It gives an id to those that have none. */
export function labelledBy(id: string | undefined, root: Node): string | undefined {
  if (!id) return undefined;
  const ids = labelsFor(id, root).map((label, index) => (label.id ||= `${id}-label-${index}`));
  return ids.join(' ') || undefined;
}

/** Whether a click was on the text of a label for an id. */
export function isLabelClick({ target, defaultPrevented }: Event, id: string | undefined): boolean {
  const clicked = (target as Partial<Element>).closest?.('label,a,button,input,select,textarea');
  return !!id && !defaultPrevented && clicked?.getAttribute('for') === id;
}
