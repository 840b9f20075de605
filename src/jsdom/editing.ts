import { EditorView } from '@codemirror/view';

// Testing Library imitates typing by changing the DOM, which CodeMirror would read only later, and
// from a selection that it has meanwhile redrawn. These handlers make the same edits in the editor.

const TEXT_BOX = '.kql-editor .cm-content';

function editorOf({ target }: Event): EditorView | null {
  const content = target instanceof Element && target.closest<HTMLElement>(TEXT_BOX);
  return content ? EditorView.findFromDOM(content) : null;
}

/** The editor's selection, unless the test has selected the whole text box, as `user.clear` does. */
function selectionOf(view: EditorView): { from: number; to: number } {
  const selection = document.getSelection();
  const isAll = selection?.anchorNode === view.contentDOM && !selection.isCollapsed;
  return isAll ? { from: 0, to: view.state.doc.length } : view.state.selection.main;
}

function applyInput(event: InputEvent): void {
  const view = editorOf(event);
  if (!view || !/^(insertText|deleteContent)/.test(event.inputType)) return;
  event.preventDefault();
  const { state } = view;
  if (state.readOnly) return;
  const { from, to } = selectionOf(view);
  const insert = event.data ?? '';
  const edit = state.update({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    userEvent: insert ? 'input.type' : 'delete.selection',
  });
  const handlers = insert ? state.facet(EditorView.inputHandler) : [];
  if (!handlers.some((handle) => handle(view, from, to, insert, () => edit))) view.dispatch(edit);
}

/** Without a layout, a click has no place in the text. It goes to the end, as it does in an `<input>`. */
function clickAtEnd(event: MouseEvent): void {
  const view = editorOf(event);
  if (!view?.state.facet(EditorView.editable)) return;
  event.preventDefault();
  view.focus();
  const anchor = event.detail > 2 ? 0 : view.state.doc.length;
  view.dispatch({
    selection: { anchor, head: view.state.doc.length },
    userEvent: 'select.pointer',
  });
}

/** happy-dom reports a selection while CodeMirror is still setting it, which CodeMirror cannot take. */
function hideOwnSelection(event: Event): void {
  if (document.activeElement?.matches(TEXT_BOX)) event.stopImmediatePropagation();
}

/** Lets Testing Library's `user-event` click and type in the bar. */
export function emulateEditing(): void {
  document.addEventListener('beforeinput', applyInput, true);
  document.addEventListener('mousedown', clickAtEnd, true);
  document.addEventListener('selectionchange', hideOwnSelection, true);
}
