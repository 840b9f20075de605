import { resolveTimeRange, type TimeRange } from 'kql-query-bar';
import { useState, type FormEvent, type ReactElement } from 'react';
import { between, timeZone } from '../data/source.js';

interface TimePickerProps {
  value: TimeRange;
  onChange: (value: TimeRange) => void;
}

const PRESETS = new Map([
  ['now-15m', 'Last 15 minutes'],
  ['now-1h', 'Last hour'],
  ['now/d', 'Today'],
  ['now-24h', 'Last 24 hours'],
  ['now-3d', 'Last 3 days'],
  ['now-7d', 'Last 7 days'],
  ['now-30d', 'Last 30 days'],
]);

/** An instant as a `datetime-local` field holds it. */
function localText(instant: number): string {
  const offset = new Date(instant).getTimezoneOffset() * 60_000;
  return new Date(instant - offset).toISOString().slice(0, -'.000Z'.length);
}

/** The text of the two fields. They stay empty for a range that no date can express. */
function endsOf(over: TimeRange): TimeRange & { over: TimeRange } {
  try {
    const { from, to } = resolveTimeRange(over, { timeZone });
    return { over, from: localText(from), to: localText(to) };
  } catch {
    return { over, from: '', to: '' };
  }
}

function CustomRange({ value, onChange }: TimePickerProps): ReactElement {
  const [typed, setTyped] = useState(() => endsOf(value));
  // What was typed gives way to a range from elsewhere, such as the histogram or Back.
  if (typed.over !== value) setTyped(endsOf(value));
  const { from, to } = typed;
  const field = { className: 'control', type: 'datetime-local', step: 1, required: true };

  function apply(event: FormEvent): void {
    event.preventDefault();
    onChange(between(Date.parse(from), Date.parse(to) + 999));
  }

  return (
    <form className="custom-range" onSubmit={apply}>
      <input
        {...field}
        aria-label="From"
        value={from}
        onChange={({ target }) => setTyped({ ...typed, from: target.value })}
      />
      <input
        {...field}
        aria-label="To"
        min={from}
        value={to}
        onChange={({ target }) => setTyped({ ...typed, to: target.value })}
      />
      <button className="control">Apply</button>
    </form>
  );
}

/** Picks a recent stretch of time, or one between two dates. */
export function TimePicker({ value, onChange }: TimePickerProps): ReactElement {
  const [edited, setEdited] = useState<TimeRange>();
  const isCustom = edited === value || value.to !== 'now' || !PRESETS.has(value.from);
  return (
    <>
      <select
        className="control"
        aria-label="Time range"
        value={isCustom ? '' : value.from}
        onChange={({ target: { value: from } }) => {
          setEdited(from ? undefined : value);
          if (from) onChange({ from, to: 'now' });
        }}
      >
        {[...PRESETS].map(([from, label]) => (
          <option key={from} value={from}>
            {label}
          </option>
        ))}
        <option value="">Custom range</option>
      </select>
      {isCustom && <CustomRange value={value} onChange={onChange} />}
    </>
  );
}
