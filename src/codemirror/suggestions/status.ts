import { completionStatus, currentCompletions } from '@codemirror/autocomplete';
import { StateField, type EditorState } from '@codemirror/state';
import { showTooltip, type EditorView, type TooltipView } from '@codemirror/view';
import { button, element, keepFocus } from '../dom/element.js';
import { openList } from '../effects.js';
import { patternField } from '../index-pattern.js';
import type { ProviderStatus } from '../provider-call.js';
import { label } from '../settings.js';
import { listAnchor } from './source.js';
import { offerField, valuesOf, type Offer } from './state.js';

/** Whether the list shows rows. While it waits for the next ones, it still shows the last. */
export const isOpenField = StateField.define<boolean>({
  create: () => false,
  update: (wasOpen, { state }) =>
    currentCompletions(state).length > 0 || (wasOpen && completionStatus(state) === 'pending'),
});

/** What is worth knowing about the values on offer. */
function remarkOn(state: EditorState, offer: Offer): string | undefined {
  const values = offer.rows.some(({ kind }) => kind === 'value') ? (valuesOf(offer) ?? []) : [];
  if (values.some(({ partial }) => partial)) return label(state, 'partialValues');
  const areElsewhere = values.length > 0 && values.every(({ isElsewhere }) => isElsewhere);
  return areElsewhere ? label(state, 'noValuesHere') : undefined;
}

function providerStatus(state: EditorState): ProviderStatus | undefined {
  const offer = state.field(offerField);
  return offer ? (state.field(patternField).status ?? offer.status) : undefined;
}

/** What the open list says about a slow or failing provider, or about its values. */
export function statusOf(state: EditorState): string | undefined {
  const offer = state.field(offerField);
  const ofFields = state.field(patternField).status;
  const status = providerStatus(state);
  if (!status) return offer ? remarkOn(state, offer) : undefined;
  if (status.kind === 'slow') return label(state, ofFields ? 'loadingFields' : 'loadingValues');
  return `${label(state, ofFields ? 'fieldsFailed' : 'valuesFailed')} ${status.cause}`.trim();
}

/** Whether the list is on screen or about to be, with rows or with a status alone. */
export function isListShown(state: EditorState): boolean {
  const offer = state.field(offerField);
  return !!offer && (offer.rows.length > 0 || state.field(isOpenField) || !!statusOf(state));
}

function createStatus(view: EditorView): TooltipView {
  const text = element('span', '');
  const retry = (): void => view.dispatch({ effects: openList.of('request') });
  const retryButton = button(
    { class: 'kql-retry', tabindex: '-1' },
    retry,
    label(view.state, 'retry'),
  );
  const line = element('div', 'kql-popup kql-status', text);
  const dom = element('div', 'kql-hanging', line);
  function update(): void {
    text.title = text.textContent = statusOf(view.state) ?? '';
    if (!providerStatus(view.state)) retryButton.remove();
    else if (!retryButton.parentNode) line.append(retryButton);
  }
  dom.onmousedown = keepFocus;
  update();
  return { dom, update };
}

/** The provider's status. It is a tooltip of its own, since there is no list without rows. */
export const statusTooltip = showTooltip.compute([offerField, patternField], (state) =>
  statusOf(state) ? { pos: listAnchor(state), create: createStatus } : null,
);
