import type { Field, IndexPattern } from 'kql-query-bar';
import type { AriaAttributes, ComponentProps, ReactElement, ReactNode } from 'react';

/** What is wrong with a form, and the name of the control that it is shown at. */
export interface Fault {
  name: string;
  message: string;
}

interface LabelledProps {
  name: string;
  label: string;
  fault: Fault | undefined;
}

/** Ties a control to its label and to its fault. */
export function controlProps(
  name: string,
  fault: Fault | undefined,
): AriaAttributes & { id: string } {
  const isAtFault = fault?.name === name;
  return {
    id: name,
    ...(isAtFault && { 'aria-invalid': true, 'aria-describedby': `${name}-fault` }),
  };
}

/** A control between its label and its fault. */
export function Labelled({
  name,
  label,
  fault,
  children,
}: LabelledProps & { children: ReactNode }): ReactElement {
  return (
    <div className="demo-field">
      <label htmlFor={name}>{label}</label>
      {children}
      {fault?.name === name && (
        <span id={`${name}-fault`} className="demo-error">
          {fault.message}
        </span>
      )}
    </div>
  );
}

/** A labelled input. */
export function Input({
  label,
  fault,
  ...input
}: LabelledProps & ComponentProps<'input'>): ReactElement {
  return (
    <Labelled name={input.name} label={label} fault={fault}>
      <input {...controlProps(input.name, fault)} {...input} />
    </Labelled>
  );
}

/** A value, or a value and its label. */
export type Choice = string | readonly [value: string, label: string];

/** A labelled select. */
export function Select({
  label,
  fault,
  choices,
  ...select
}: LabelledProps & ComponentProps<'select'> & { choices: readonly Choice[] }): ReactElement {
  const options = choices.map((choice) => (typeof choice === 'string' ? [choice, choice] : choice));
  return (
    <Labelled name={select.name} label={label} fault={fault}>
      <select {...controlProps(select.name, fault)} {...select}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

/** The names of the fields of some types that an aggregation can read. */
export function fieldNames({ fields }: IndexPattern, ...types: string[]): string[] {
  const fits = ({ name, type, aggregatable, subType }: Field): boolean =>
    types.includes(type) && aggregatable !== false && !subType?.nested && name[0] !== '_';
  return fields.filter(fits).map(({ name }) => name);
}

/** The three buttons of a rule form. The first submits it. */
export function Buttons({
  onTest,
  onStartOver,
}: Record<'onTest' | 'onStartOver', () => void>): ReactElement {
  return (
    <div className="demo-row">
      <button type="submit" className="demo-button">
        Save rule
      </button>
      <button type="button" className="demo-button" onClick={onTest}>
        Test query
      </button>
      <button type="button" className="demo-button" onClick={onStartOver}>
        Start over
      </button>
    </div>
  );
}
