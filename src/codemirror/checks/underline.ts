import { Decoration, EditorView } from '@codemirror/view';
import { checksField, flagged, noticesField } from './state.js';

/** Underlines what is flagged. The marks go outside the colours, so that a line is unbroken. */
export const underlines = EditorView.outerDecorations.compute(
  [checksField, noticesField],
  (state) =>
    Decoration.set(
      flagged(state).flatMap(({ from, to, severity }) => {
        const attributes = { class: 'kql-diagnostic', 'data-severity': severity };
        return from < to ? Decoration.mark({ attributes }).range(from, to) : [];
      }),
      true,
    ),
);
