import type { KeyboardEvent, ReactElement } from 'react';

interface TabsProps<Key extends string> {
  label: string;
  /** The label of each tab. */
  tabs: Record<Key, string>;
  chosen: Key;
  /** The id of the one panel that shows the chosen tab. A tab's own id is this and its key. */
  panelId: string;
  onChoose: (key: Key) => void;
}

/** A row of tabs with one stop for the Tab key. The arrow keys, Home and End choose among them. */
export function Tabs<Key extends string>(props: TabsProps<Key>): ReactElement {
  const { label, tabs, chosen, panelId, onChoose } = props;
  const keys = Object.keys(tabs) as Key[];

  function move(event: KeyboardEvent<HTMLElement>): void {
    const at = keys.indexOf(chosen);
    const step = event.currentTarget.matches(':dir(rtl)') ? -1 : 1;
    const to = { ArrowLeft: at - step, ArrowRight: at + step, Home: 0, End: -1 }[event.key];
    const key = to === undefined ? undefined : keys.at(to % keys.length);
    // Alt and an arrow key go through the browser's history.
    if (key === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    onChoose(key);
    document.getElementById(panelId + key)?.focus();
  }

  return (
    <div className="playground-tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {keys.map((key) => (
        <button
          key={key}
          id={panelId + key}
          type="button"
          role="tab"
          aria-selected={key === chosen}
          aria-controls={key === chosen ? panelId : undefined}
          tabIndex={key === chosen ? 0 : -1}
          onClick={() => onChoose(key)}
        >
          {tabs[key]}
        </button>
      ))}
    </div>
  );
}
