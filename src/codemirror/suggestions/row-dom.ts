import { currentCompletions, type Completion } from '@codemirror/autocomplete';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { typeOf } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { Suggestion } from '../../suggest/suggestion.js';
import { element, keepFocus } from '../dom/element.js';
import { label } from '../settings.js';
import { forget } from './commands.js';
import { rowOf } from './source.js';
import { tabTarget } from './tab-target.js';

let counts: Intl.NumberFormat | undefined;

const formatCount = (count: number): string => (counts ??= new Intl.NumberFormat()).format(count);

/** The badge that names the type of a field. */
export function typeBadge(field: Field): HTMLElement {
  return element('span', { class: 'kql-badge', 'data-type': field.type }, typeOf(field));
}

function countText(state: EditorState, { count }: Suggestion): string | undefined {
  return count === undefined
    ? undefined
    : label(state, 'documentCount', { count: formatCount(count) });
}

/** A row may hold no button, so the keyboard has Shift+Delete in place of this. */
function removeMark(view: EditorView, suggestion: Suggestion): HTMLElement {
  const title = label(view.state, 'removeRecent');
  const mark = element('span', { class: 'kql-remove', 'aria-hidden': 'true', title }, '×');
  mark.onmousedown = (event) => {
    keepFocus(event);
    // The list would pick the row.
    event.stopPropagation();
    forget(view, suggestion);
  };
  return mark;
}

/** What follows the label in a row. */
export function rowDetails(
  completion: Completion,
  state: EditorState,
  view: EditorView,
): Node | null {
  const row = rowOf(state, completion);
  if (!row || row.kind === 'clear') return null;
  const { kind, field, description, count } = row;
  const parts = [
    description &&
      element('span', { class: 'kql-option-description', title: description }, description),
    count !== undefined &&
      element(
        'span',
        { class: 'kql-option-count', title: countText(state, row) ?? '' },
        formatCount(count),
      ),
    kind === 'field'
      ? field && typeBadge(field)
      : element('span', 'kql-badge', label(state, `${row.variable ? 'variable' : kind}Badge`)),
    kind === 'history' && removeMark(view, row),
  ];
  const details = document.createDocumentFragment();
  for (const part of parts) if (part) details.append(part);
  return details;
}

/** The name of a row for a screen reader, which would run its parts together. */
function spokenName(state: EditorState, row: Suggestion, shownLabel: string): string {
  const { kind, field, description } = row;
  const recent = kind === 'history' && label(state, 'historyBadge');
  const variable = row.variable && label(state, 'variableBadge');
  const parts = [
    shownLabel,
    field && typeOf(field),
    recent || variable,
    countText(state, row),
    description,
  ];
  return parts.filter(Boolean).join(', ');
}

function describeRow(state: EditorState, dom: Element, completion: Completion): void {
  const row = rowOf(state, completion);
  dom.setAttribute('data-kind', row?.kind ?? completion.type ?? '');
  dom.querySelector('.cm-completionLabel')?.classList.add('kql-option-label');
  if (!row || row.kind === 'clear') return;
  dom.setAttribute('aria-label', spokenName(state, row, completion.displayLabel ?? row.label));
  if (row.kind === 'history') dom.setAttribute('aria-description', label(state, 'removeRecent'));
}

/** A row on screen. */
export interface DrawnRow {
  dom: Element;
  completion: Completion;
}

function listOf({ dom, state }: EditorView): HTMLElement | null {
  return currentCompletions(state).length ? dom.querySelector('.kql-suggestions>ul') : null;
}

/** The rows that CodeMirror has drawn. None while the list is closed or waits for its sources. */
export function drawnRows(view: EditorView): DrawnRow[] {
  const list = listOf(view);
  if (!list) return [];
  const completions = currentCompletions(view.state);
  return [...list.querySelectorAll('[role=option]')].flatMap((dom) => {
    // A long list is drawn in pages, so only its id tells which row this is.
    const completion = completions[Number(dom.id.slice(list.id.length + 1))];
    return completion ? { dom, completion } : [];
  });
}

/** Gives the list that CodeMirror has drawn the attributes that its options cannot set. */
export function finishRows(view: EditorView): void {
  const { state } = view;
  const list = listOf(view);
  if (!list) return;
  const isNew = !list.classList.contains('kql-list');
  if (isNew) {
    list.classList.add('kql-popup', 'kql-list');
    list.setAttribute('aria-label', label(state, 'suggestions'));
    list.removeAttribute('aria-expanded');
    // Firefox would stop at a list that scrolls on Tab.
    list.tabIndex = -1;
    list.onmousedown = keepFocus;
  }
  const target = tabTarget(state);
  for (const { dom, completion } of drawnRows(view)) {
    if (isNew) describeRow(state, dom, completion);
    if (completion === target) dom.setAttribute('data-tab', label(state, 'tabKey'));
    else dom.removeAttribute('data-tab');
  }
}
