import { useEffect, useRef, useState } from 'react';
import type { Source } from './data/source.js';

/** A source that the visitor opens, and how that is going. */
export interface SourceState {
  /** The last one that opened. A failure does not take it away. */
  source?: Source;
  error?: string;
  isLoading?: boolean;
  /** The share of the loading that is done, from 0 to 1, where that is known. */
  progress?: number;
}

type Opener = (signal: AbortSignal, onProgress: (done: number) => void) => Promise<Source>;

/** Holds the source that was asked for last, and stops the loading of any before it. */
export function useSource(): [SourceState, (open: Opener) => Promise<void>] {
  const [state, setState] = useState<SourceState>({});
  const latest = useRef<AbortController>(undefined);
  useEffect(() => () => latest.current?.abort(), []);

  async function load(open: Opener): Promise<void> {
    latest.current?.abort();
    const { signal } = (latest.current = new AbortController());
    const show = (changes: SourceState): void => {
      if (!signal.aborted) setState(({ source }) => ({ source, ...changes }));
    };
    show({ isLoading: true });
    await open(signal, (progress) => show({ isLoading: true, progress })).then(
      (source) => show({ source }),
      (error: Error) => show({ error: error.message }),
    );
  }

  return [state, load];
}
