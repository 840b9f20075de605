import { Breakdown } from './breakdown.js';
import { CodeBox } from './code-box.js';
import { CustomRows } from './custom-rows.js';
import { Panel } from './panel.js';
import { QueryMeaning } from './query-meaning.js';
import { SyntaxHelp } from './syntax-help.js';
import type { CreateTextBox } from './text-box.js';

/** The parts of the bar that need CodeMirror or a parser. A lazy bar loads them later. */
export interface EditorKit {
  createTextBox: CreateTextBox;
  Breakdown: typeof Breakdown;
  CustomRows: typeof CustomRows;
  Panel: typeof Panel;
  QueryMeaning: typeof QueryMeaning;
  SyntaxHelp: typeof SyntaxHelp;
}

/** The one `EditorKit`. */
export const editorKit: EditorKit = {
  createTextBox: (wiring, start) => new CodeBox(wiring, start),
  Breakdown,
  CustomRows,
  Panel,
  QueryMeaning,
  SyntaxHelp,
};
