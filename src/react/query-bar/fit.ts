import type { EditorView } from '@codemirror/view';

/** How the text fits the bar: on one row, on several, or only by scrolling. */
export type Fit = 'one-row' | 'several-rows' | 'clipped';

/** Measures how the text fits. */
export function fitOf({
  contentHeight,
  defaultLineHeight,
  documentPadding,
  scrollDOM,
}: EditorView): Fit {
  const textHeight = contentHeight - documentPadding.top - documentPadding.bottom;
  if (textHeight < 1.5 * defaultLineHeight) return 'one-row';
  return scrollDOM.scrollHeight > scrollDOM.clientHeight + 1 ? 'clipped' : 'several-rows';
}
