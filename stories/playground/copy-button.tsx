import { useEffect, useState, type ReactElement } from 'react';

const SHOWN_FOR = 2000;

/** Copies a text to the clipboard, and says for a moment what came of it. */
export function CopyButton({ text }: { text: () => string }): ReactElement {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(''), SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome('Copied');
    } catch {
      setOutcome('Not allowed to copy');
    }
  }

  return (
    <span className="playground-copy">
      <span aria-live="polite">{outcome}</span>
      <button type="button" onClick={copy}>
        Copy
      </button>
    </span>
  );
}
