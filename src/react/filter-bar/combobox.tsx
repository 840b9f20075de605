import {
  useId,
  useRef,
  useState,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { isComposing } from '../parts/keys.js';
import type { FilterBarLabels } from './labels.js';
import { SuggestionList } from './suggestion-list.js';
import type { Offer } from './use-suggestions.js';

/** The props of a text box with suggestions. */
export interface ComboboxProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  value: string;
  onChange: (text: string) => void;
  /** Gets a picked suggestion. Default: `onChange`. */
  onPick?: (text: string) => void;
  offer: Offer;
  /** What the list is narrowed by, while it is open. A value that was not typed just now narrows nothing. */
  prefix: string | undefined;
  onPrefixChange: (prefix: string | undefined) => void;
  labels: FilterBarLabels;
  /** What to say if the provider fails. */
  failure: string;
}

/** A text box with suggestions, which takes any text. As in the bar, no row is chosen until an arrow key is pressed. */
export function Combobox(props: ComboboxProps): ReactElement {
  const { onChange, onPick = onChange, offer, prefix, onPrefixChange, ...rest } = props;
  const { labels, failure, onKeyDown, ...attributes } = rest;
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  // By its label, so that the choice survives values that come late.
  const [chosenLabel, choose] = useState<string>();
  const isOpen = prefix !== undefined;
  const rows = isOpen ? offer.rows : [];
  const chosen = rows.findIndex(({ label }) => label === chosenLabel);
  const waiting = isOpen ? offer.status : undefined;
  const status =
    waiting && (waiting.kind === 'slow' ? labels.loading : `${failure} ${waiting.cause}`);
  const isShown = rows.length > 0 || status !== undefined;

  function narrow(text: string | undefined): void {
    choose(undefined);
    onPrefixChange(text);
  }

  function pick(text: string): void {
    narrow(undefined);
    onPick(text);
  }

  function move(step: number): void {
    if (!isOpen) return narrow('');
    choose(rows.at(chosen < 0 && step < 0 ? -1 : (chosen + step) % rows.length)?.label);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (isComposing(event)) return;
    const { key, shiftKey } = event;
    const row = rows[chosen];
    if (key === 'Tab' && row && !shiftKey) return pick(row.label);
    if (key === 'ArrowDown' || key === 'ArrowUp') move(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Enter' && row) pick(row.label);
    else if (key === 'Escape' && isShown) narrow(undefined);
    else {
      if (key === 'Enter') narrow(undefined);
      return onKeyDown?.(event);
    }
    event.preventDefault();
  }

  return (
    <>
      <input
        {...attributes}
        ref={input}
        type="text"
        role="combobox"
        dir="auto"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        aria-autocomplete="list"
        aria-expanded={rows.length > 0}
        aria-controls={rows.length ? listId : undefined}
        aria-activedescendant={chosen < 0 ? undefined : `${listId}-${chosen}`}
        onChange={({ target }) => {
          narrow(target.value);
          onChange(target.value);
        }}
        onFocus={() => attributes.value || narrow('')}
        onClick={() => isOpen || narrow('')}
        onBlur={() => narrow(undefined)}
        onKeyDown={handleKey}
      />
      {isShown && (
        <SuggestionList
          id={listId}
          label={labels.suggestions}
          rows={rows}
          chosen={chosen}
          status={status}
          anchor={input}
          onPick={pick}
        />
      )}
      <span className="kql-part-unseen" aria-live="polite">
        {status}
      </span>
    </>
  );
}
