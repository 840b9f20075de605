import { useId, type KeyboardEvent, type ReactElement } from 'react';
import { isComposing } from '../parts/keys.js';

interface TitleFieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  submitLabel: string;
  /** Gets the title without outer spaces. */
  onSubmit: (title: string) => void;
  /** With it, the field takes the focus, and a button or Escape leaves it. */
  cancel?: { label: string; run: () => void };
}

/** A field for a title with its button. It is no `<form>`, since the host's may be around it. */
export function TitleField(props: TitleFieldProps): ReactElement {
  const { label, value, onChange, submitLabel, onSubmit, cancel } = props;
  const id = useId();
  const submit = (): void => onSubmit(value.trim());

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Enter' && event.target === event.currentTarget.querySelector('input')) {
      submit();
    } else if (event.key === 'Escape' && cancel) {
      event.preventDefault();
      cancel.run();
    }
  }

  return (
    <div className="kql-saved-field" onKeyDown={onKeyDown}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        dir="auto"
        autoComplete="off"
        enterKeyHint="done"
        autoFocus={Boolean(cancel)}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onFocus={(event) => event.target.select()}
      />
      <button type="button" className="kql-part-button" data-primary onClick={submit}>
        {submitLabel}
      </button>
      {cancel && (
        <button type="button" className="kql-part-button" onClick={cancel.run}>
          {cancel.label}
        </button>
      )}
    </div>
  );
}
