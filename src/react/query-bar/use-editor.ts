import { useRef, useState, type RefObject } from 'react';
import { BarEditor, EMPTY_QUERY } from './bar-editor.js';
import type { QueryBarProps } from './props.js';
import type { CreateTextBox, Snapshot } from './text-box.js';
import { useFieldsetDisabled } from './use-fieldset-disabled.js';
import { useBrowserLayoutEffect } from './use-styles.js';

interface Mounting {
  /** The props as they hold: `disabled` is also set inside a disabled `<fieldset>`. */
  props: QueryBarProps;
  rootRef: RefObject<HTMLDivElement | null>;
  hostRef: RefObject<HTMLDivElement | null>;
  proxyRef: RefObject<HTMLInputElement | null>;
  editorRef: RefObject<BarEditor | undefined>;
  /** Missing on a server, and until the editor is mounted. */
  snapshot: Snapshot | undefined;
}

/** Mounts one editor for the life of a bar, and keeps it in step with the props. */
export function useEditor(given: QueryBarProps, create: CreateTextBox): Mounting {
  const rootRef = useRef<HTMLDivElement>(null);
  const hostRef = useRef<HTMLDivElement>(null);
  const proxyRef = useRef<HTMLInputElement>(null);
  const editorRef = useRef<BarEditor>(undefined);
  const props = useFieldsetDisabled(rootRef) ? { ...given, disabled: true } : given;
  const latest = useRef({ props, create, draft: props.defaultValue ?? EMPTY_QUERY });
  const [snapshot, setSnapshot] = useState<Snapshot>();

  useBrowserLayoutEffect(() => {
    Object.assign(latest.current, { props, create });
    editorRef.current?.update(create, props, snapshot?.query);
  });

  useBrowserLayoutEffect(() => {
    const [root, host, proxy] = [rootRef.current, hostRef.current, proxyRef.current];
    if (!root || !host || !proxy) return undefined;
    const { current } = latest;
    const initial = current.props.value ?? current.draft;
    const editor = new BarEditor(
      current.create,
      { root, host, proxy },
      current.props,
      initial,
      setSnapshot,
    );
    editorRef.current = editor;
    if (current.props.autoFocus) editor.focus();
    return () => {
      // Suspense and Activity unmount effects but keep state, and so the text must be kept too.
      current.draft = editor.destroy();
      editorRef.current = undefined;
    };
  }, []);

  return { props, rootRef, hostRef, proxyRef, editorRef, snapshot };
}
