import { EditorSelection } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip, type TooltipView } from '@codemirror/view';
import type { Field } from '../index-pattern/index-pattern.js';
import type { Span } from '../query/query.js';
import { fieldAt } from '../suggest/field-at.js';
import { diagnosticDom } from './checks/diagnostic-dom.js';
import { flagged } from './checks/flagged.js';
import { element, keepFocus } from './dom/element.js';
import { effectIn } from './effects.js';
import { clauseDom } from './hits/clause-card.js';
import { getHits } from './hits/state.js';
import { getIndexPattern } from './index-pattern.js';
import { getQuery, setLanguage } from './query-state.js';
import { settings } from './settings.js';
import { typeBadge } from './suggestions/row-dom.js';
import { treeOf } from './tree.js';
import { variableAt, variableDom } from './variables.js';

function fieldDom(field: Field): HTMLElement {
  return element(
    'div',
    'kql-field-card',
    element('div', '', element('code', 'kql-field', field.name), typeBadge(field)),
    field.description && element('div', { dir: 'auto' }, field.description),
  );
}

function cardAt(view: EditorView, offset: number, side: -1 | 1): Tooltip | null {
  const { state } = view;
  const character = side < 0 ? offset - 1 : offset;
  const isUnderPointer = ({ from, to }: Span): boolean => from <= character && character < to;
  const diagnostics = flagged(state).filter(isUnderPointer);
  const named = [fieldAt(getQuery(state), offset, getIndexPattern(state), treeOf(state))].find(
    (each) => each && isUnderPointer(each),
  );
  const clause = getHits(state)?.diagnosis.clauses.find(isUnderPointer);
  const variable = variableAt(state, character, state.facet(settings).options?.variables);
  const span = diagnostics[0] ?? named ?? variable ?? clause;
  if (!span) return null;
  const create = (): TooltipView => {
    const parts = diagnostics.map((each) => diagnosticDom(view, each));
    if (variable) parts.push(variableDom(variable));
    if (clause) parts.push(clauseDom(state, clause));
    const attributes = { class: 'kql-popup kql-hover', role: 'tooltip' };
    const dom = element(
      'div',
      '',
      element('div', attributes, ...parts, named && fieldDom(named.field)),
    );
    dom.onmousedown = keepFocus;
    return { dom };
  };
  // A span that wraps is met on the pointer's own row, so that the card stays within reach.
  const rowStart = view.moveToLineBoundary(EditorSelection.cursor(offset, side), false).head;
  return {
    pos: Math.max(span.from, rowStart),
    end: Math.min(span.to, state.doc.length),
    above: true,
    create,
  };
}

/** Shows the diagnostics, with their fixes, the clause's hits and the field or variable under the pointer. */
export const hover = hoverTooltip(cardAt, {
  hideOnChange: true,
  hideOn: (tr) =>
    !!effectIn(tr, setLanguage) || getHits(tr.state)?.key !== getHits(tr.startState)?.key,
});
