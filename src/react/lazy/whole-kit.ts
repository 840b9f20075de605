import { findWarnings } from '../../check/warnings.js';
import { provideWarnings } from '../../codemirror/checks/load-warnings.js';
import { editorKit, type EditorKit } from '../query-bar/editor-kit.js';

/** The editor together with its checks for warnings, so that a lazy bar needs one request for both. */
export function wholeKit(): EditorKit {
  provideWarnings(findWarnings);
  return editorKit;
}
