import { useId, useState, type ReactElement } from 'react';
import { fieldIndex } from '../../index-pattern/field-index.js';
import { takesOnlyExists } from '../../index-pattern/field-kinds.js';
import type { Field } from '../../index-pattern/index-pattern.js';
import type { FilterTest } from '../../search-context/filter-draft.js';
import { Combobox } from './combobox.js';
import { wholeTest } from './draft.js';
import { fieldOffer } from './use-suggestions.js';
import { ValueInputs, type FormProps } from './value-inputs.js';

type Operator = FilterTest['operator'];

/** Each choice of the form, by the key of its label: an operator, and whether it is negated. */
const CHOICES = [
  ['operatorIs', 'is', false],
  ['operatorIsNot', 'is', true],
  ['operatorOneOf', 'oneOf', false],
  ['operatorNotOneOf', 'oneOf', true],
  ['operatorBetween', 'between', false],
  ['operatorNotBetween', 'between', true],
  ['operatorExists', 'exists', false],
  ['operatorNotExists', 'exists', true],
] as const;

function takes(field: Field | undefined, operator: Operator): boolean {
  if (!field) return true;
  if (operator === 'exists') return !field.scripted;
  return !takesOnlyExists(field) && (operator !== 'between' || field.type !== 'boolean');
}

/** The field, the operator and the values of a filter. */
export function FilterForm(form: FormProps): ReactElement {
  const { draft, onChange, sources, labels, validity } = form;
  const { test, negate } = draft;
  const id = useId();
  const [prefix, setPrefix] = useState<string>();
  const index = fieldIndex(sources.indexPattern);
  const field = index.get(test.field);
  const choices = CHOICES.filter(([, one]) => one === test.operator || takes(field, one));

  function pickField(name: string): void {
    const operators: Operator[] = [test.operator, 'is', 'exists'];
    const operator = operators.find((one) => takes(index.get(name), one)) ?? test.operator;
    onChange({ test: { ...test, field: name, operator } });
  }

  function choose(key: string): void {
    const [, operator, isNegated] = CHOICES.find(([one]) => one === key) ?? CHOICES[0];
    const values = wholeTest(draft).values.filter(Boolean);
    onChange({ test: { ...test, operator, values }, pending: '', negate: isNegated });
  }

  return (
    <>
      <div className="kql-filter-row">
        <div className="kql-filter-input">
          <label htmlFor={`${id}field`}>{labels.field}</label>
          <Combobox
            id={`${id}field`}
            {...validity('field')}
            value={test.field}
            onChange={(name) => onChange({ test: { ...test, field: name } })}
            onPick={pickField}
            offer={prefix === undefined ? { rows: [] } : fieldOffer(prefix, sources)}
            prefix={prefix}
            onPrefixChange={setPrefix}
            labels={labels}
            failure={labels.fieldsFailed}
          />
        </div>
        <div className="kql-filter-input kql-filter-operator">
          <label htmlFor={`${id}operator`}>{labels.operator}</label>
          {/* It belongs to no form, so that Enter cannot submit the host's. */}
          <select
            id={`${id}operator`}
            form=""
            value={choices.find(([, one, not]) => one === test.operator && not === negate)?.[0]}
            onChange={({ target }) => choose(target.value)}
          >
            {choices.map(([key]) => (
              <option key={key} value={key}>
                {labels[key]}
              </option>
            ))}
          </select>
        </div>
      </div>
      <ValueInputs {...form} />
    </>
  );
}
