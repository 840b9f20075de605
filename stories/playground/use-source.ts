import { useRef, useState } from 'react';
import type { Source } from './data/source.js';

/** A source that the visitor opens, and how that is going. */
export interface SourceState {
  /** The last one that opened. A failure does not take it away. */
  source?: Source;
  error?: string;
  isLoading?: boolean;
}

/** Holds the source that was asked for last, whichever answers last. */
export function useSource(): [SourceState, (open: () => Promise<Source>) => Promise<void>] {
  const [state, setState] = useState<SourceState>({});
  const latest = useRef(0);

  async function load(open: () => Promise<Source>): Promise<void> {
    const turn = ++latest.current;
    setState(({ source }) => ({ source, isLoading: true }));
    const outcome = await open().then(
      (source) => ({ source }),
      (error: Error) => ({ error: error.message }),
    );
    if (turn === latest.current) setState(({ source }) => ({ source, ...outcome }));
  }

  return [state, load];
}
