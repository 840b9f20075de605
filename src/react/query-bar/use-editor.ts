import { useRef, useState, type RefObject } from 'react';
import { getQuery } from '../../codemirror/query-state.js';
import { BarEditor, EMPTY_QUERY, type Snapshot } from './bar-editor.js';
import type { QueryBarProps } from './props.js';
import { useBrowserLayoutEffect } from './use-styles.js';

interface Mounting {
  rootRef: RefObject<HTMLDivElement | null>;
  hostRef: RefObject<HTMLDivElement | null>;
  proxyRef: RefObject<HTMLInputElement | null>;
  editorRef: RefObject<BarEditor | undefined>;
  /** Missing on a server, and until the editor is mounted. */
  snapshot: Snapshot | undefined;
}

/** Mounts one editor for the life of a bar, and keeps it in step with the props. */
export function useEditor(props: QueryBarProps): Mounting {
  const rootRef = useRef<HTMLDivElement>(null);
  const hostRef = useRef<HTMLDivElement>(null);
  const proxyRef = useRef<HTMLInputElement>(null);
  const editorRef = useRef<BarEditor>(undefined);
  const latest = useRef({ props, draft: props.defaultValue ?? EMPTY_QUERY });
  const [snapshot, setSnapshot] = useState<Snapshot>();

  useBrowserLayoutEffect(() => {
    latest.current.props = props;
    editorRef.current?.update(props, snapshot?.query);
  });

  useBrowserLayoutEffect(() => {
    const [root, host, proxy] = [rootRef.current, hostRef.current, proxyRef.current];
    if (!root || !host || !proxy) return undefined;
    const { current } = latest;
    const initial = current.props.value ?? current.draft;
    const editor = new BarEditor({ root, host, proxy }, current.props, initial, setSnapshot);
    editorRef.current = editor;
    if (current.props.autoFocus) editor.focus();
    return () => {
      // Suspense and Activity unmount effects but keep state, and so the text must be kept too.
      current.draft = getQuery(editor.view.state);
      editorRef.current = undefined;
      editor.destroy();
    };
  }, []);

  return { rootRef, hostRef, proxyRef, editorRef, snapshot };
}
