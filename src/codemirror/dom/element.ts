type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so nothing from a provider is read as HTML. */
export function element(
  tag: string,
  attributes: string | Readonly<Record<string, string>>,
  ...children: Child[]
): HTMLElement {
  const made = document.createElement(tag);
  if (typeof attributes === 'string') made.className = attributes;
  else for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children) if (child) made.append(child);
  return made;
}

/** Stops a press from moving the focus out of the text box. */
export function keepFocus(event: { preventDefault(): void }): void {
  event.preventDefault();
}

/** Makes a button that acts without taking the focus from a pointer. */
export function button(
  attributes: Readonly<Record<string, string>>,
  onClick: () => void,
  ...children: Child[]
): HTMLElement {
  const made = element('button', { type: 'button', ...attributes }, ...children);
  made.onmousedown = keepFocus;
  made.onclick = onClick;
  return made;
}
