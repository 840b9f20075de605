import {
  forwardRef,
  useImperativeHandle,
  useState,
  type FocusEvent,
  type ForwardedRef,
  type ReactElement,
} from 'react';
import { editorStyles } from '../../codemirror/styles.js';
import { EMPTY_QUERY } from './bar-editor.js';
import { Controls } from './controls.js';
import { FormFields } from './form-fields.js';
import type { QueryBarHandle, QueryBarProps } from './props.js';
import { barStyles } from './styles.js';
import { useEditor } from './use-editor.js';
import { useIsServerRender, useStyles } from './use-styles.js';

/** The text in the shape that the editor will give it, so that nothing moves when that mounts. */
function StaticText({ text, placeholder }: { text: string; placeholder?: string }): ReactElement {
  return (
    <div className="kql-editor cm-editor kql-static">
      <div className="cm-scroller">
        <div className="cm-content">
          <div className="cm-line">
            {text || <span className="cm-placeholder">{placeholder}</span>}
          </div>
        </div>
      </div>
    </div>
  );
}

/** A state attribute is present or absent. */
const flag = (isSet: boolean | undefined): '' | undefined => (isSet ? '' : undefined);

function QueryBarWithRef(props: QueryBarProps, ref: ForwardedRef<QueryBarHandle>): ReactElement {
  const { className, style, theme, nonce, disabled, readOnly, onFocus, onBlur } = props;
  const { rootRef, hostRef, proxyRef, editorRef, snapshot } = useEditor(props);
  const query = snapshot?.query ?? props.value ?? props.defaultValue ?? EMPTY_QUERY;
  const isServerRender = useIsServerRender();
  const [hasFocus, setHasFocus] = useState(false);
  const [isExpanded, setExpanded] = useState(false);
  // A message that appeared on hydration would shift the page, so it waits for the user.
  const [isUntouched, setUntouched] = useState(isServerRender);
  useStyles(barStyles, rootRef, nonce);

  useImperativeHandle(
    ref,
    () => ({
      focus: () => editorRef.current?.focus(),
      blur: () => editorRef.current?.view.contentDOM.blur(),
      get view() {
        return editorRef.current?.view;
      },
    }),
    [editorRef],
  );

  function handleFocusChange(event: FocusEvent<HTMLElement>): void {
    if (!event.target.matches('.cm-content')) return;
    const isFocus = event.type === 'focus';
    setHasFocus(isFocus);
    (isFocus ? onFocus : onBlur)?.(event);
  }

  return (
    <div
      {...Object.fromEntries(Object.entries(props).filter(([name]) => name.startsWith('data-')))}
      ref={rootRef}
      className={className ? `kql-bar ${className}` : 'kql-bar'}
      style={style}
      data-theme={theme}
      data-language={query.language}
      data-empty={flag(!query.query)}
      data-focused={flag(hasFocus)}
      data-open={flag(snapshot?.isOpen)}
      data-expanded={flag(isExpanded)}
      data-invalid={flag(snapshot?.isInvalid)}
      data-unsubmitted={flag(snapshot?.isUnsubmitted)}
      data-disabled={flag(disabled)}
      data-readonly={flag(readOnly)}
      data-untouched={flag(isUntouched)}
      onFocus={() => setUntouched(false)}
      onClick={() => setUntouched(false)}
    >
      {isServerRender && (
        // Browsers hide the nonce from scripts, which React would take for a mismatch.
        <style
          nonce={nonce}
          dangerouslySetInnerHTML={{ __html: editorStyles + barStyles }}
          suppressHydrationWarning
        />
      )}
      <FormFields {...props} query={query} proxyRef={proxyRef} editorRef={editorRef} />
      <div className="kql-box">
        <div
          ref={hostRef}
          className="kql-input"
          onFocus={handleFocusChange}
          onBlur={handleFocusChange}
        >
          {!snapshot && <StaticText text={query.query} placeholder={props.placeholder} />}
        </div>
        <Controls
          {...props}
          query={query}
          fit={snapshot?.fit ?? 'one-row'}
          diagnosis={snapshot?.diagnosis}
          isUnsubmitted={snapshot?.isUnsubmitted ?? false}
          isExpanded={isExpanded}
          onExpand={setExpanded}
          editorRef={editorRef}
        />
      </div>
    </div>
  );
}

/** A text box for KQL and Lucene queries, with highlighting, checks, fixes and suggestions. */
export const QueryBar = /* @__PURE__ */ forwardRef(QueryBarWithRef);
