import {
  useImperativeHandle,
  useState,
  type FocusEvent,
  type ForwardedRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import { editorStyles } from '../../codemirror/styles.js';
import { EMPTY_QUERY } from './bar-editor.js';
import { Controls } from './controls.js';
import type { EditorKit } from './editor-kit.js';
import { FormFields } from './form-fields.js';
import { propsStartingWith } from './passed-props.js';
import type { QueryBarHandle, QueryBarProps } from './props.js';
import { barStyles } from './styles.js';
import type { CreateTextBox } from './text-box.js';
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

const isTextBox = (target: EventTarget | null): target is Element =>
  !!(target as Partial<Element> | null)?.matches?.('.cm-content,.kql-plain');

interface BarFrameProps {
  props: QueryBarProps;
  handle: ForwardedRef<QueryBarHandle>;
  createTextBox: CreateTextBox;
  /** Missing until a lazy bar has loaded it. */
  kit: EditorKit | undefined;
  /** A native text box, shown until the editor is there. */
  standIn?: ReactNode;
  /** Called when the focus or a press enters the bar. */
  onEnter?(): void;
  /** Shown under the box. */
  children?: ReactNode;
}

/** The markup of a bar, which the full one and the lazy one share. */
export function BarFrame(frame: BarFrameProps): ReactElement {
  const { handle, kit, standIn, onEnter, children } = frame;
  const { props, rootRef, hostRef, proxyRef, editorRef, snapshot } = useEditor(
    frame.props,
    frame.createTextBox,
  );
  const { className, style, theme, nonce, disabled, readOnly, onFocus, onBlur } = props;
  const query = snapshot?.query ?? props.value ?? props.defaultValue ?? EMPTY_QUERY;
  const view = snapshot?.view;
  const isServerRender = useIsServerRender();
  const [hasFocus, setHasFocus] = useState(false);
  const [isExpanded, setExpanded] = useState(false);
  // A message that appeared on hydration, or with a lazy editor, would shift the page, so it waits for the user.
  const [isUntouched, setUntouched] = useState(isServerRender || !kit);
  useStyles(editorStyles, rootRef, nonce);
  useStyles(barStyles, rootRef, nonce);

  useImperativeHandle(
    handle,
    () => ({
      focus: () => editorRef.current?.focus(),
      blur: () => editorRef.current?.box.blur(),
      closeSuggestions: () => editorRef.current?.box.closeSuggestions() ?? false,
      get view() {
        return editorRef.current?.box.view;
      },
    }),
    [editorRef],
  );

  function handleFocusChange(event: FocusEvent<HTMLElement>): void {
    const { target, relatedTarget, currentTarget } = event;
    const isSwap = isTextBox(relatedTarget) && currentTarget.contains(relatedTarget);
    if (!isTextBox(target) || isSwap) return;
    const isFocus = event.type === 'focus';
    setHasFocus(isFocus);
    (isFocus ? onFocus : onBlur)?.(event);
  }

  function handleEnter(): void {
    setUntouched(false);
    onEnter?.();
  }

  return (
    <div
      {...propsStartingWith('data-', props)}
      ref={rootRef}
      className={className ? `kql-bar ${className}` : 'kql-bar'}
      style={style}
      data-theme={theme}
      data-language={query.language}
      data-empty={flag(!query.query)}
      data-focused={flag(hasFocus && !disabled)}
      data-open={flag(snapshot?.isOpen)}
      data-expanded={flag(isExpanded)}
      data-invalid={flag(snapshot?.isInvalid)}
      data-unsubmitted={flag(snapshot?.isUnsubmitted)}
      data-disabled={flag(disabled)}
      data-readonly={flag(readOnly)}
      data-untouched={flag(isUntouched)}
      onFocus={handleEnter}
      onClick={handleEnter}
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
          {!view && <StaticText text={query.query} placeholder={props.placeholder} />}
          {!view && standIn}
        </div>
        <Controls
          {...props}
          snapshot={snapshot ?? { query }}
          kit={kit}
          isExpanded={isExpanded}
          onExpand={setExpanded}
          run={(command) => editorRef.current?.box.run(command)}
        />
      </div>
      {kit && view && props.renderSuggestion && (
        <kit.CustomRows view={view} render={props.renderSuggestion} />
      )}
      {children}
    </div>
  );
}
