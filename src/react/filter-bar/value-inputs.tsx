import {
  useId,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { End, FilterTest } from '../../search-context/filter-draft.js';
import { IconButton } from '../parts/icon-button.js';
import { Combobox, type ComboboxProps } from './combobox.js';
import type { Draft } from './draft.js';
import type { FilterBarLabels } from './labels.js';
import type { Problem } from './problems.js';
import { useValueOffer, type Sources } from './use-suggestions.js';

/** What the parts of the form share. */
export interface FormProps {
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
  sources: Sources;
  labels: FilterBarLabels;
  /** The attributes that tie an input to the problems with it. */
  validity: (input: Problem['input']) => Pick<ComboboxProps, 'aria-invalid' | 'aria-describedby'>;
}

interface ValueBoxProps extends Omit<
  ComboboxProps,
  'form' | 'offer' | 'prefix' | 'onPrefixChange' | 'labels' | 'failure'
> {
  form: FormProps;
  listed?: readonly string[];
}

function ValueBox({ form, listed = [], ...props }: ValueBoxProps): ReactElement {
  const { draft, sources, labels, validity } = form;
  const [prefix, setPrefix] = useState<string>();
  const offer = useValueOffer(draft.test.field, prefix, listed, sources);
  return (
    <Combobox
      {...validity('value')}
      {...props}
      offer={offer}
      prefix={prefix}
      onPrefixChange={setPrefix}
      labels={labels}
      failure={labels.valuesFailed}
    />
  );
}

const change = ({ draft, onChange }: FormProps, changes: Partial<FilterTest>): void =>
  onChange({ test: { ...draft.test, ...changes } });

function OneValue(form: FormProps): ReactElement {
  const id = useId();
  const [first = '', ...others] = form.draft.test.values;
  return (
    <div className="kql-filter-input">
      <label htmlFor={id}>{form.labels.value}</label>
      <ValueBox
        id={id}
        form={form}
        value={first}
        onChange={(text) => change(form, { values: [text, ...others] })}
      />
    </div>
  );
}

function SeveralValues(form: FormProps): ReactElement {
  const { draft, onChange, labels } = form;
  const { test, pending } = draft;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const add = (added: readonly string[], rest = ''): void =>
    onChange({
      test: { ...test, values: [...new Set([...test.values, ...added])] },
      pending: rest,
    });

  function remove(position: number): void {
    root.current?.querySelector('input')?.focus();
    change(form, { values: test.values.filter((_, at) => at !== position) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && pending) {
      event.preventDefault();
      add([pending]);
    } else if (event.key === 'Backspace' && !pending && !event.repeat) {
      remove(test.values.length - 1);
    }
  }

  /** A text box would run the lines of a pasted column together. */
  function onPaste(event: ClipboardEvent): void {
    const lines = event.clipboardData
      .getData('text')
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
    if (lines.length < 2) return;
    event.preventDefault();
    add(lines, pending);
  }

  return (
    <div ref={root} className="kql-filter-input">
      <label htmlFor={id}>{labels.values}</label>
      {test.values.length > 0 && (
        <ul role="list" className="kql-filter-values">
          {test.values.map((value, position) => (
            <li key={position}>
              <bdi>{value}</bdi>
              <IconButton
                icon="close"
                label={labels.removeValue(value)}
                onClick={() => remove(position)}
              />
            </li>
          ))}
        </ul>
      )}
      <ValueBox
        id={id}
        form={form}
        listed={test.values}
        placeholder={labels.valuesHint}
        value={pending}
        onChange={(text) => onChange({ pending: text })}
        onPick={(text) => add([text])}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
      />
    </div>
  );
}

function RangeEnd({ form, side }: { form: FormProps; side: 'lower' | 'upper' }): ReactElement {
  const id = useId();
  const { labels } = form;
  const end = form.draft.test[side];
  const [name, open, closed] = side === 'lower' ? [labels.from, '>', '≥'] : [labels.to, '<', '≤'];
  const set = (changes: Partial<End>): void => change(form, { [side]: { ...end, ...changes } });
  return (
    <div className="kql-filter-input">
      <label htmlFor={id}>{name}</label>
      <div className="kql-filter-end">
        <select
          form=""
          aria-label={labels.comparison(name)}
          value={end.inclusive ? closed : open}
          onChange={({ target }) => set({ inclusive: target.value === closed })}
        >
          <option>{closed}</option>
          <option>{open}</option>
        </select>
        <ValueBox
          id={id}
          {...(side === 'upper' && form.validity(side))}
          form={form}
          value={end.text}
          onChange={(text) => set({ text })}
        />
      </div>
    </div>
  );
}

/** The inputs that the operator takes. */
export function ValueInputs(form: FormProps): ReactElement | null {
  switch (form.draft.test.operator) {
    case 'is':
      return <OneValue {...form} />;
    case 'oneOf':
      return <SeveralValues {...form} />;
    case 'between':
      return (
        <div className="kql-filter-row">
          <RangeEnd form={form} side="lower" />
          <RangeEnd form={form} side="upper" />
        </div>
      );
    case 'exists':
      return null;
  }
}
