import { history } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, placeholder } from '@codemirror/view';
import { isSameQuery } from '../query/same-query.js';
import { announcer } from './announcer.js';
import { message } from './checks/message.js';
import { checkSchedule } from './checks/schedule.js';
import { checksField, fromCommandField } from './checks/state.js';
import { steppedField } from './checks/step.js';
import { underlines } from './checks/underline.js';
import { fromHost } from './commands/set-query.js';
import { fieldWait } from './commands/wait-for-fields.js';
import { element } from './dom/element.js';
import { mountStyles } from './dom/mount-styles.js';
import { highlighting } from './highlight.js';
import { hitsChecker } from './hits/checker.js';
import { hitsField, submissionField } from './hits/state.js';
import { hover } from './hover.js';
import { patternField } from './index-pattern.js';
import { keys } from './keys.js';
import { pairing } from './pairing.js';
import { paste } from './paste.js';
import { popupStyles } from './popup-styles.js';
import { getQuery, queryField } from './query-state.js';
import { settings, type QueryEditorOptions } from './settings.js';
import { editorStyles } from './styles.js';
import { listAnnouncements } from './suggestions/announce.js';
import { fieldsWithDataField } from './suggestions/fields-with-data.js';
import { list } from './suggestions/list.js';
import { textBox } from './text-box.js';
import { tooltipLayer } from './tooltip-layer.js';
import { currentLanguage } from './tree.js';
import { variableMarks } from './variables.js';

const styles = ViewPlugin.define((view) => {
  function mount(): void {
    const nonce = view.state.facet(EditorView.cspNonce);
    for (const css of [editorStyles, popupStyles])
      mountStyles(css, view.root as Document | ShadowRoot, nonce);
  }
  mount();
  // The editor may have been moved to another root.
  return { update: mount };
});

const changeListener = EditorView.updateListener.of(({ state, startState, transactions }) => {
  const query = getQuery(state);
  const before = startState.field(queryField, false) ?? query;
  if (isSameQuery(query, before) || transactions.every((tr) => tr.annotation(fromHost))) return;
  state.facet(settings).onChange?.(query);
});

const variables = variableMarks((state) => state.facet(settings).options?.variables);

// The same for every editor, so that reconfiguring one keeps its state, its caches and its DOM.
const behaviour: Extension = [
  [queryField, currentLanguage, patternField, checksField, fromCommandField, steppedField],
  [fieldsWithDataField, submissionField, hitsField, hitsChecker],
  [history(), pairing, paste, keys, textBox, changeListener, fieldWait],
  [styles, variables, highlighting, underlines, checkSchedule, message],
  [tooltipLayer, list, hover, announcer, listAnnouncements],
];

/** All of `queryEditor` but the checks for warnings. */
export function baseEditor(options: QueryEditorOptions): Extension {
  const hint = options.placeholder;
  // As a string, a placeholder would set `aria-placeholder`, which a combobox may not have.
  const shownHint = hint ? placeholder(() => element('span', { dir: 'auto' }, hint)) : [];
  return [settings.of(options), behaviour, shownHint];
}
