import { useEffect, useRef, type ReactElement } from 'react';
import type { SavedQuery } from '../../storage/saved-query.js';

/** What the dialog says about the last action. */
export interface Notice {
  text?: string;
  problems?: readonly string[];
  /** The queries that the action would bring back. */
  deleted?: readonly SavedQuery[];
  /** A way back or a way out. It takes the focus if the button that was pressed is gone. */
  action?: { label: string; run: () => void; takesFocus?: boolean };
}

/** The live regions of the dialog. They are always there, so that new text is announced. */
export function NoticeView({ text, problems = [], action }: Notice): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (action?.takesFocus) button.current?.focus();
  }, [action]);

  return (
    <div
      className="kql-saved-notice"
      data-empty={!(text || problems.length) || undefined}
      // A long list of problems scrolls, by keyboard too.
      tabIndex={problems.length > 1 ? 0 : undefined}
    >
      <div>
        <div role="status" dir="auto">
          {text}
        </div>
        <div role="alert" className="kql-saved-problems">
          {problems.map((problem, index) => (
            <p key={index} dir="auto">
              {problem}
            </p>
          ))}
        </div>
      </div>
      {action && (
        <button ref={button} type="button" className="kql-part-link" onClick={action.run}>
          {action.label}
        </button>
      )}
    </div>
  );
}
