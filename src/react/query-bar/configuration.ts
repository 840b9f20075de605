import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { baseEditor } from '../../codemirror/base-editor.js';
import { loadWarnings } from '../../codemirror/checks/load-warnings.js';
import type { QueryEditorOptions } from '../../codemirror/settings.js';
import { isAlike } from './is-alike.js';
import { labelledBy } from './label-for.js';
import { propsStartingWith } from './passed-props.js';
import type { QueryBarProps } from './props.js';

/** The part of the props that configures the editor. While it stays alike, the editor is let be. */
export interface Configuration extends Pick<
  QueryBarProps,
  'disabled' | 'readOnly' | 'nonce' | 'extensions'
> {
  editor: QueryEditorOptions;
}

function textBoxAttributes(props: QueryBarProps, root: Node): Record<string, string> {
  const { id, required, disabled } = props;
  const entries = [
    ['id', id],
    ['aria-required', required || undefined],
    ['aria-disabled', disabled || undefined],
    ['aria-labelledby', props['aria-label'] ? undefined : labelledBy(id, root)],
    ...Object.entries(propsStartingWith('aria-', props)),
  ];
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined).map(([name, value]) => [name, `${value}`]),
  );
}

/** Picks the configuration from the props. `wiring` has what the bar itself gives the editor. */
export function configurationOf(
  props: QueryBarProps,
  wiring: QueryEditorOptions & { container: HTMLElement },
): Configuration {
  const { disabled, readOnly, nonce, extensions, placeholder, labels } = props;
  const { options, filters, timeRange, narrowValues, autoPair, convertOnSwitch } = props;
  const attributes = textBoxAttributes(props, wiring.container.getRootNode());
  const editing = { options, filters, timeRange, narrowValues, autoPair, convertOnSwitch };
  const { matchAnywhere, checkHits, submitted, checkDelay, fetchDelay } = props;
  // Without `checkHits`, a refresh is no reason to touch the editor.
  const data = {
    matchAnywhere,
    checkHits,
    submitted,
    revision: checkHits ? props.revision : undefined,
  };
  const editor = {
    ...editing,
    ...data,
    checkDelay,
    fetchDelay,
    placeholder,
    labels,
    attributes,
    ...wiring,
  };
  return { disabled, readOnly, nonce, extensions, editor };
}

// Each `createPolicy` makes new functions, so a policy is compared by what it was made from.
function comparable({ editor: { options, ...editor }, ...rest }: Configuration): unknown {
  return [rest, editor, { ...options, policy: options?.policy?.rules }];
}

/** Whether two configurations differ only in being written inline. */
export function isSameConfiguration(a: Configuration, b: Configuration): boolean {
  return isAlike(comparable(a), comparable(b));
}

/** The extensions for a configuration. */
export function extensionsOf({
  disabled,
  readOnly,
  nonce,
  extensions,
  editor,
}: Configuration): Extension {
  return [
    extensions ?? [],
    baseEditor(editor),
    loadWarnings,
    EditorState.readOnly.of(!!(disabled || readOnly)),
    EditorView.editable.of(!disabled),
    nonce ? EditorView.cspNonce.of(nonce) : [],
  ];
}
