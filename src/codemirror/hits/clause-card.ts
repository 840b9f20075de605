import type { EditorState } from '@codemirror/state';
import type { ClauseHits } from '../../diagnose/diagnosis.js';
import { element } from '../dom/element.js';
import { label } from '../settings.js';
import { hitsText } from './hits-text.js';
import { getHits } from './state.js';

/** Draws the counts of a clause for the hover card. */
export function clauseDom(state: EditorState, clause: ClauseHits): HTMLElement {
  const { lowerBound } = getHits(state)?.diagnosis ?? {};
  const row = (name: 'hitsAlone' | 'hitsWithout', value: string): HTMLElement =>
    element('div', '', element('span', '', `${label(state, name)} `), element('b', '', value));
  const counted = (hits: number): string => hitsText(state, { hits, lowerBound });
  return element(
    'div',
    'kql-clause-card',
    row('hitsAlone', clause.refused ? label(state, 'clauseRefused') : counted(clause.hits)),
    row('hitsWithout', counted(clause.hitsWithout)),
  );
}
