import type { EditorState } from '@codemirror/state';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import { element } from '../dom/element.js';
import { label } from '../settings.js';
import type { Option } from './recent.js';

/** A row shows one line, and a recent query can be a megabyte long. */
const LONGEST_LABEL = 300;

let counts: Intl.NumberFormat | undefined;

/** The badge that names the type of a field. */
export function typeBadge({ type, esTypes }: Field): HTMLElement {
  const name = (type !== 'conflict' && esTypes?.length === 1 && esTypes[0]) || type;
  return element('span', { class: 'kql-badge', 'data-type': type }, name);
}

function markedLabel({ label: whole, matches = [] }: Suggestion): HTMLElement {
  const text = whole.slice(0, LONGEST_LABEL);
  const dom = element('span', 'kql-option-label');
  let position = 0;
  for (const { from, to } of matches) {
    dom.append(text.slice(position, from), element('mark', '', text.slice(from, to)));
    position = to;
  }
  dom.append(text ? text.slice(position) : '""');
  return dom;
}

function parts(state: EditorState, suggestion: Suggestion): (HTMLElement | false | '')[] {
  const { kind, field, description = '', count } = suggestion;
  const shownCount = count === undefined ? '' : (counts ??= new Intl.NumberFormat()).format(count);
  const countTitle = shownCount && label(state, 'documentCount', { count: shownCount });
  const removal = { class: 'kql-remove', 'aria-hidden': 'true' };
  return [
    markedLabel(suggestion),
    description &&
      element('span', { class: 'kql-option-description', title: description }, description),
    shownCount && element('span', { class: 'kql-option-count', title: countTitle }, shownCount),
    kind === 'field'
      ? !!field && typeBadge(field)
      : element('span', 'kql-badge', label(state, `${kind}Badge`)),
    // An option may hold no button, so the keyboard has Shift+Delete in place of this.
    kind === 'history' && element('span', { ...removal, title: label(state, 'removeRecent') }, '×'),
  ];
}

/** Draws a row of the list. */
export function optionDom(state: EditorState, option: Option, id: string): HTMLElement {
  const attributes = {
    id,
    role: 'option',
    class: 'kql-option',
    'data-kind': option.kind,
    'aria-selected': 'false',
  };
  if (option.kind === 'clear') return element('div', attributes, option.label);
  const dom = element('div', attributes, ...parts(state, option));
  if (option.kind === 'history') dom.setAttribute('aria-description', label(state, 'removeRecent'));
  return dom;
}
