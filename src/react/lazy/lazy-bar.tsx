import {
  forwardRef,
  useEffect,
  useSyncExternalStore,
  type ForwardedRef,
  type ReactElement,
} from 'react';
import { keepFocus } from '../../codemirror/dom/element.js';
import { BarFrame } from '../query-bar/bar-frame.js';
import { queryBarLabels, type QueryBarLabels } from '../query-bar/labels.js';
import { propsStartingWith } from '../query-bar/passed-props.js';
import type { QueryBarHandle, QueryBarProps } from '../query-bar/props.js';
import type { CreateTextBox } from '../query-bar/text-box.js';
import { NOT_LOADED, loadEditor, readLoading, subscribeToLoading } from './loader.js';
import { PlainBox } from './plain-box.js';
import { whenIdle } from './when-idle.js';

const createPlainBox: CreateTextBox = (wiring, start) => new PlainBox(wiring, start);

/** Says that the editor did not load, in the look of the bar's other messages. */
function LoadFailure({ labels }: { labels: Required<QueryBarLabels> }): ReactElement {
  return (
    <div className="kql-message kql-load-failure">
      <div className="kql-problem" data-severity="warning">
        <span className="kql-problem-text" role="alert">
          <span className="kql-icon" role="img" aria-label={labels.warning} />
          <span dir="auto">{labels.editorFailed}</span>
        </span>
        <button type="button" className="kql-retry" onMouseDown={keepFocus} onClick={loadEditor}>
          {labels.retryEditor}
        </button>
      </div>
    </div>
  );
}

function LazyBar(props: QueryBarProps, ref: ForwardedRef<QueryBarHandle>): ReactElement {
  const { kit, hasFailed } = useSyncExternalStore(
    subscribeToLoading,
    readLoading,
    () => NOT_LOADED,
  );
  const { id, placeholder, disabled, readOnly, required, value, defaultValue } = props;
  const labels = { ...queryBarLabels, ...props.labels };
  useEffect(() => whenIdle(loadEditor), []);

  const standIn = (
    <textarea
      className="kql-plain"
      aria-label={labels.query}
      aria-required={required}
      {...propsStartingWith('aria-', props)}
      {...{ id, placeholder, disabled, readOnly }}
      defaultValue={(value ?? defaultValue)?.query}
      enterKeyHint="search"
      autoCapitalize="off"
      autoComplete="off"
      autoCorrect="off"
      spellCheck={false}
    />
  );
  return (
    <BarFrame
      props={props}
      handle={ref}
      kit={kit}
      createTextBox={kit?.createTextBox ?? createPlainBox}
      standIn={standIn}
      onEnter={loadEditor}
    >
      {hasFailed && <LoadFailure labels={labels} />}
    </BarFrame>
  );
}

/**
 * `<QueryBar>` for a page that should load fast. It shows a native text box, and loads the editor
 * on focus or when the page is idle.
 *
 * @example
 * ```tsx
 * import { QueryBar } from 'kql-query-bar/lazy';
 *
 * <QueryBar provider={provider} onSubmit={(query, { dsl }) => search(dsl)} />;
 * ```
 */
export const QueryBar = /* @__PURE__ */ forwardRef(LazyBar);
