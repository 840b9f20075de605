import type { ReactElement, RefObject } from 'react';
import type { Query } from '../../query/query.js';
import type { BarEditor } from './bar-editor.js';
import type { QueryBarProps } from './props.js';

interface FormFieldsProps extends QueryBarProps {
  query: Query;
  proxyRef: RefObject<HTMLInputElement | null>;
  editorRef: RefObject<BarEditor | undefined>;
}

const ignore = (): void => undefined;

/** The unseen controls through which a form reads and validates the query. */
export function FormFields(props: FormFieldsProps): ReactElement {
  const { query, proxyRef, editorRef, name, required, disabled, readOnly } = props;
  const { languageName = name && `${name}.language` } = props;

  // A browser focuses the first invalid control of a form, and the control inside a `<label>`.
  function passFocusOn(): void {
    const editor = editorRef.current;
    editor?.focus();
    if (!proxyRef.current?.validity.valid) editor?.box.run({ name: 'reportValidity' });
  }

  return (
    <>
      <input
        ref={proxyRef}
        className="kql-unseen"
        tabIndex={-1}
        aria-hidden="true"
        autoComplete="off"
        {...{ required, disabled, readOnly }}
        value={/\S/.test(query.query) ? '…' : ''}
        onChange={ignore}
        onFocus={passFocusOn}
      />
      {name && <input type="hidden" name={name} value={query.query} disabled={disabled} />}
      {languageName && (
        <input type="hidden" name={languageName} value={query.language} disabled={disabled} />
      )}
    </>
  );
}
