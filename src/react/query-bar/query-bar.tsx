import { forwardRef, type ForwardedRef, type ReactElement } from 'react';
import { BarFrame } from './bar-frame.js';
import { editorKit } from './editor-kit.js';
import type { QueryBarHandle, QueryBarProps } from './props.js';

function QueryBarWithRef(props: QueryBarProps, ref: ForwardedRef<QueryBarHandle>): ReactElement {
  return (
    <BarFrame props={props} handle={ref} kit={editorKit} createTextBox={editorKit.createTextBox} />
  );
}

/**
 * A text box for KQL and Lucene queries, with highlighting, checks, fixes and suggestions.
 *
 * @example
 * ```tsx
 * <QueryBar provider={provider} onSubmit={(query, { dsl }) => search(dsl)} />
 * ```
 */
export const QueryBar = /* @__PURE__ */ forwardRef(QueryBarWithRef);
