import { EditorView } from '@codemirror/view';
import { toQueryDsl } from '../../dsl/to-query-dsl.js';
import { repeatMessage } from '../checks/message.js';
import { checksField, isError, showFromCommand } from '../checks/state.js';
import { rest } from '../effects.js';
import { submission } from '../hits/state.js';
import { getIndexPattern } from '../index-pattern.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';

/** Checks the text at once and shows its first error. Returns whether it is free of errors. */
export function reportErrors(view: EditorView): boolean {
  view.dispatch({ effects: [rest.of('command'), showFromCommand.of([])] });
  const error = view.state.field(checksField).diagnostics.find(isError);
  if (!error) return true;
  view.dispatch({ effects: EditorView.scrollIntoView(error.from) });
  repeatMessage(view);
  return false;
}

/** Submits a form as Enter in an `<input>` does: through its first submit button, if it has one. */
function submitForm(form: HTMLFormElement): void {
  const controls = [...form.elements] as HTMLButtonElement[];
  const submitter = controls.find(({ type }) => type === 'submit');
  if (submitter) submitter.click();
  else form.requestSubmit();
}

/** Submits the query to `onSubmit`, or else to the surrounding form, unless it has an error. */
export function submitQuery(view: EditorView): boolean {
  if (!reportErrors(view)) return true;
  const { state } = view;
  const { onSubmit, history, options } = state.facet(settings);
  const query = getQuery(state);
  const form = view.dom.closest('form');
  history?.add(query);
  view.dispatch({ effects: submission.of(query) });
  if (onSubmit) onSubmit(query, { dsl: toQueryDsl(query, getIndexPattern(state), options) });
  else if (form) submitForm(form);
  return true;
}
