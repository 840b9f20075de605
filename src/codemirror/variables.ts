import { syntaxTree } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  hoverTooltip,
  ViewPlugin,
  type DecorationSet,
} from '@codemirror/view';
import { variablesIn, type VariableUse } from '../languages/variables-in-text.js';
import type { Variables } from '../query/variables.js';
import { previewOf } from '../suggest/variables.js';
import { element } from './dom/element.js';

const mark = /* @__PURE__ */ Decoration.mark({ class: 'kql-variable' });

/** Gives each defined `$name` on screen the class `kql-variable`. */
export function variableMarks(
  variablesOf: (state: EditorState) => Variables | undefined,
): Extension {
  function build({ state, visibleRanges }: EditorView): DecorationSet {
    const variables = variablesOf(state);
    if (!variables) return Decoration.none;
    const text = state.doc.toString();
    const uses = visibleRanges.flatMap((span) =>
      variablesIn(text, syntaxTree(state), variables, span),
    );
    return Decoration.set(
      uses.map(({ from, to }) => mark.range(from, to)),
      true,
    );
  }
  return ViewPlugin.define(
    (view) => ({
      decorations: build(view),
      update({ state, startState, viewportChanged }) {
        const isSame =
          syntaxTree(state) === syntaxTree(startState) &&
          variablesOf(state) === variablesOf(startState);
        if (viewportChanged || !isSame) this.decorations = build(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}

/** The variable that the character at an offset belongs to. */
export function variableAt(
  state: EditorState,
  offset: number,
  variables: Variables | undefined,
): VariableUse | undefined {
  if (!variables) return undefined;
  const around = { from: offset, to: offset };
  return variablesIn(state.doc.toString(), syntaxTree(state), variables, around).find(
    ({ from, to }) => from <= offset && offset < to,
  );
}

/** Draws a variable with its value, for a hover card. */
export function variableDom({ reference, values }: VariableUse): HTMLElement {
  const name = element('span', 'kql-variable', reference);
  const equation = element('code', { dir: 'ltr' }, name, ' = ', previewOf(values));
  return element('div', 'kql-field-card', element('div', '', equation));
}

/** Marks variables and shows their values, in an editor that has none of the bar's styles. */
export function variableSupport(variables: Variables): Extension {
  return [
    variableMarks(() => variables),
    hoverTooltip((view, offset, side) => {
      const use = variableAt(view.state, side < 0 ? offset - 1 : offset, variables);
      return use
        ? { pos: use.from, end: use.to, above: true, create: () => ({ dom: variableDom(use) }) }
        : null;
    }),
    EditorView.baseTheme({
      '.kql-variable': { borderRadius: '3px', backgroundColor: '#00a0b430' },
      '.cm-tooltip .kql-field-card': { padding: '3px 6px' },
    }),
  ];
}
