import { useEffect, useRef, type ReactElement, type ReactNode, type RefObject } from 'react';
import { showPopup } from '../../codemirror/dom/popup.js';
import { typeOf } from '../../index-pattern/field-kinds.js';
import { useBrowserLayoutEffect } from '../query-bar/use-styles.js';
import type { Row } from './use-suggestions.js';

interface SuggestionListProps {
  /** A row has this id, a hyphen and its position. */
  id: string;
  label: string;
  rows: readonly Row[];
  chosen: number;
  /** Says that the provider is slow, or has failed. */
  status: string | undefined;
  anchor: RefObject<HTMLElement | null>;
  onPick: (text: string) => void;
}

function marked({ label, matches = [] }: Row): ReactNode[] {
  const parts = matches.flatMap(({ from, to }, index) => [
    label.slice(matches[index - 1]?.to ?? 0, from),
    <span key={from} className="cm-completionMatchedText">
      {label.slice(from, to)}
    </span>,
  ]);
  return [...parts, label.slice(matches.at(-1)?.to)];
}

/** The list under an input. It has the markup of the bar's list, and so its look. */
export function SuggestionList(props: SuggestionListProps): ReactElement {
  const { id, label, rows, chosen, status, anchor, onPick } = props;
  const popup = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    if (!popup.current || !anchor.current) return undefined;
    popup.current.style.minWidth = `${anchor.current.offsetWidth}px`;
    return showPopup(popup.current, anchor.current, 'start');
  }, [anchor]);
  useEffect(() => {
    popup.current?.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' });
  }, [chosen]);

  return (
    <div
      ref={popup}
      className="kql-popup kql-filter-suggestions"
      onMouseDown={(event) => event.preventDefault()}
    >
      {rows.length > 0 && (
        <ul id={id} role="listbox" aria-label={label} className="kql-list" tabIndex={-1}>
          {rows.map((row, index) => (
            <li
              key={row.label}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === chosen}
              className="kql-option"
              data-kind={row.kind}
              onClick={() => onPick(row.label)}
            >
              <span className="kql-option-label">{marked(row)}</span>{' '}
              {row.description && <span className="kql-option-description">{row.description}</span>}{' '}
              {row.count !== undefined && (
                <span className="kql-option-count">{row.count.toLocaleString()}</span>
              )}
              {row.field && (
                <span className="kql-badge" data-type={row.field.type}>
                  {typeOf(row.field)}
                </span>
              )}
            </li>
          ))}
        </ul>
      )}
      {status && (
        <div className="kql-status" aria-hidden="true">
          {status}
        </div>
      )}
    </div>
  );
}
