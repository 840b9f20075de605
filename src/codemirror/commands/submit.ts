import { EditorView } from '@codemirror/view';
import { diagnosticsOf } from '../../check/diagnostics-of.js';
import { toQueryDsl } from '../../dsl/to-query-dsl.js';
import type { Query } from '../../query/query.js';
import { isSameQuery } from '../../query/same-query.js';
import { repeatMessage } from '../checks/message.js';
import { checksField, isError, showFromCommand } from '../checks/state.js';
import { rest } from '../effects.js';
import { submission } from '../hits/state.js';
import { getIndexPattern } from '../index-pattern.js';
import { getQuery } from '../query-state.js';
import { settings } from '../settings.js';
import { fieldWait } from './wait-for-fields.js';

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

/** Whether a query that the user has since edited can be submitted. Its errors have no text to be shown on. */
function isStillSound(view: EditorView, query: Query): boolean {
  const { options = {}, onSubmit } = view.state.facet(settings);
  view.dispatch({ effects: showFromCommand.of([]) });
  // A form would send the newer text.
  return !!onSubmit && !diagnosticsOf(query, getIndexPattern(view.state), options).some(isError);
}

function submitNow(view: EditorView, query: Query): void {
  const isCurrent = isSameQuery(query, getQuery(view.state));
  if (!(isCurrent ? reportErrors(view) : isStillSound(view, query))) return;
  const { state } = view;
  const { onSubmit, history, options } = state.facet(settings);
  const form = view.dom.closest('form');
  history?.add(query);
  view.dispatch({ effects: submission.of(query) });
  if (onSubmit) onSubmit(query, { dsl: toQueryDsl(query, getIndexPattern(state), options) });
  else if (form) submitForm(form);
}

/** Submits the query that the editor had when the user asked for that. */
export function submitAsTyped(view: EditorView, query: Query): void {
  // A form gets no DSL, and so needs no fields.
  const wait = view.state.facet(settings).onSubmit && view.plugin(fieldWait);
  if (wait) wait.run(() => submitNow(view, query));
  else submitNow(view, query);
}

/**
 * Submits the query to `onSubmit`, or else to the surrounding form, unless it has an error. If the
 * provider's fields are on their way, `onSubmit` waits up to two seconds for them.
 */
export function submitQuery(view: EditorView): boolean {
  submitAsTyped(view, getQuery(view.state));
  return true;
}
