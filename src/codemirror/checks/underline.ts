import { Decoration, EditorView } from '@codemirror/view';
import { hitsField, submissionField } from '../hits/state.js';
import { patternField } from '../index-pattern.js';
import { settings } from '../settings.js';
import { offerField } from '../suggestions/state.js';
import { isOpenField } from '../suggestions/status.js';
import { flagged } from './flagged.js';
import { checksField, fromCommandField } from './state.js';

/** Underlines what is flagged. The marks go outside the colours, so that a line is unbroken. */
export const underlines = EditorView.outerDecorations.compute(
  [
    checksField,
    fromCommandField,
    offerField,
    isOpenField,
    patternField,
    hitsField,
    submissionField,
    settings,
  ],
  (state) =>
    Decoration.set(
      flagged(state).flatMap(({ from, to, severity }) => {
        const attributes = { class: 'kql-diagnostic', 'data-severity': severity };
        return from < to ? Decoration.mark({ attributes }).range(from, to) : [];
      }),
      true,
    ),
);
