import { RuleError } from 'kql-query-bar/rules';
import { useEffect, useRef, useState } from 'react';
import type { Fault } from './fields.js';

/** How the last test or save went. */
export interface Outcome<Found> {
  summary: string;
  found?: Found;
  fault?: Fault;
}

interface Attempts<Found> extends Outcome<Found> {
  /** Starts a test or a save in place of any that is under way. `failure` opens the message if it fails. */
  attempt(failure: string, work: (signal: AbortSignal) => Promise<Outcome<Found>>): Promise<void>;
  clear(): void;
}

/** The control for a property is the one with its path as the id, or else that of its first item. */
function controlOf({ property }: RuleError): HTMLElement | null {
  const name = property.replace(/\[(\d+)\]/, '.$1');
  return document.getElementById(name) ?? document.getElementById(`${name}.0`);
}

/** Runs a form's tests and saves, and shows a `RuleError` at the control that it names. */
export function useAttempt<Found>(): Attempts<Found> {
  const [outcome, setOutcome] = useState<Outcome<Found>>({ summary: '' });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function clear(): void {
    running.current?.abort();
    setOutcome({ summary: '' });
  }

  const attempt: Attempts<Found>['attempt'] = async (failure, work) => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    setOutcome({ summary: 'Searching…' });
    try {
      const next = await work(signal);
      if (!signal.aborted) setOutcome(next);
    } catch (error) {
      if (signal.aborted) return;
      const control = error instanceof RuleError && controlOf(error);
      if (!control) return setOutcome({ summary: `${failure} ${(error as Error).message}` });
      setOutcome({ summary: failure, fault: { name: control.id, message: error.reason } });
      control.focus();
    }
  };

  return { ...outcome, attempt, clear };
}
