import { parser } from '../../grammar/lucene.grammar';
import * as terms from '../../grammar/lucene.grammar.terms';
import type { Bound, Clause, Literal, QueryNode } from '../query/ast.js';
import { EXISTS } from '../query/field-uses.js';
import { parseJson, type JsonObject } from '../query/json.js';
import { BUFFER_LENGTH, type Reader } from '../syntax/language.js';
import { isClosedQuote } from '../syntax/text.js';
import { BROKEN, TreeReader } from '../syntax/tree-reader.js';
import { OPENS_AS_JSON } from './json.js';
import { readLiteral } from './literal.js';

/** The rules that a Lucene tree can break. */
export type LuceneRule =
  | 'dangling-operator'
  | 'dangling-operator.leading'
  | 'empty-group'
  | 'invalid-boost'
  | 'invalid-clause'
  | 'invalid-escape'
  | 'invalid-fuzziness'
  | 'invalid-json'
  | 'invalid-range'
  | 'repeated-operator'
  | 'special-character.stray'
  | 'unclosed-bracket'
  | 'unclosed-quote';

const MODIFIERS = [terms.NotKeyword, terms.Prohibit, terms.Require];

/** Gives a term the meaning that the engine adds to Lucene's: `_exists_:f` and `f:>=5`. */
function interpret(value: Literal, field: string | undefined): QueryNode {
  const { from, to, text } = value;
  if (field === EXISTS && !value.pattern) return { type: 'exists', from, to, field: value };
  const sign = value.quoted || value.pattern ? null : /^[<>]=?/.exec(text);
  if (!sign || text === sign[0]) return { type: 'term', from, to, value };
  const { length } = sign[0];
  const bound = {
    value: { from: from + length, to, text: text.slice(length), quoted: false },
    inclusive: length > 1,
  };
  const end = text[0] === '>' ? { lower: bound } : { upper: bound };
  return { type: 'range', from, to, ...end, shorthand: value };
}

class LuceneTreeReader extends TreeReader<LuceneRule> {
  protected query(): QueryNode {
    if (!this.at(terms.Json)) return this.list(undefined, false) ?? BROKEN;
    const json = parseJson(this.text) as JsonObject | undefined;
    return json
      ? { type: 'dsl', from: 0, to: this.text.length, json }
      : this.breaks('invalid-json');
  }

  /** Reads from the current item to the end of its list, and stays there. */
  private list(field: string | undefined, inGroup: boolean): QueryNode | undefined {
    const { cursor } = this;
    const start = cursor.from;
    const clauses: Clause[] = [];
    let conjunction: Clause['conjunction'];
    let modifier: Clause['modifier'];
    let end = start;
    do {
      const { from, to, type } = cursor;
      if (inGroup && type.id === terms.CloseParen) break;
      end = to;
      if (type.id === terms.AndKeyword || type.id === terms.OrKeyword) {
        if (conjunction ?? modifier) this.breaks('repeated-operator');
        else if (!clauses.length) this.breaks('dangling-operator.leading');
        conjunction = { from, to, kind: type.id === terms.AndKeyword ? 'and' : 'or' };
      } else if (MODIFIERS.includes(type.id)) {
        if (modifier) this.breaks('repeated-operator');
        modifier = { from, to, kind: type.id === terms.Require ? 'require' : 'prohibit' };
      } else {
        const child =
          type.id === terms.Clause ? this.clause(field) : this.breaks('special-character.stray');
        const clause: Clause = conjunction ? { conjunction, child } : { child };
        if (modifier) clause.modifier = modifier;
        clauses.push(clause);
        conjunction = modifier = undefined;
      }
    } while (cursor.nextSibling());

    if (modifier ?? conjunction) {
      const node = cursor.node.resolve(end, -1);
      this.brokenRules.push({ kind: 'dangling-operator', node, at: node.from });
    }
    const [first] = clauses;
    if (clauses.length < 2 && !first?.modifier) return first?.child;
    // The copy has no spare room.
    return { type: 'clauses', from: start, to: end, clauses: clauses.slice() };
  }

  private clause(scope: string | undefined): QueryNode {
    const { cursor } = this;
    const { from, to } = cursor;
    cursor.firstChild();
    let field: Literal | undefined;
    if (this.at(terms.Field)) {
      field = this.literal(false);
      cursor.nextSibling();
      const isName = !field.pattern || field.text === '*';
      if (!isName || !cursor.nextSibling() || this.at(terms.Field)) {
        cursor.parent();
        return this.breaks('invalid-clause');
      }
    }
    const child = this.valueWithSuffixes(field?.text ?? scope);
    cursor.parent();
    if (field && child.type === 'exists') return { ...child, from };
    return field ? { type: 'field', from, to, field, child } : child;
  }

  private valueWithSuffixes(field: string | undefined): QueryNode {
    const { cursor } = this;
    const { from, type } = cursor;
    const value =
      this.at(terms.Word) || this.at(terms.Phrase)
        ? this.literal(this.at(terms.Phrase))
        : undefined;
    let node = value ? interpret(value, field) : this.compound(field);
    let boost: string | undefined;
    let tilde: string | undefined;
    while (cursor.nextSibling()) {
      const suffix = this.source().slice(1);
      if (this.at(terms.Boost)) {
        if (boost !== undefined || !suffix) this.breaks('invalid-boost');
        boost = suffix;
      } else {
        const takesTilde = tilde === undefined && (value ?? type.id === terms.Regex);
        const isFuzzy = value && !value.quoted && !value.pattern;
        if (!takesTilde || (isFuzzy && Number(suffix) < 0)) this.breaks('invalid-fuzziness');
        tilde = suffix;
      }
    }
    const { to } = cursor;
    if (value && tilde !== undefined) node = { type: 'term', from, to, value, tilde };
    return boost ? { type: 'boost', from, to, boost: Number(boost), child: node } : node;
  }

  private compound(field: string | undefined): QueryNode {
    const { cursor } = this;
    const { from, to } = cursor;
    if (this.at(terms.Regex)) {
      // Lucene checks the escapes of a regex as if it were a term.
      this.literal(false);
      return { type: 'regex', from, to, source: this.source().slice(1, -1) };
    }
    if (this.at(terms.Range)) return this.range();
    cursor.firstChild();
    const child = cursor.nextSibling() ? this.list(field, true) : undefined;
    const isClosed = this.at(terms.CloseParen);
    cursor.parent();
    if (!isClosed) return this.breaks('unclosed-bracket', to);
    return child ? { type: 'group', from, to, child } : this.breaks('empty-group');
  }

  private range(): QueryNode {
    const { cursor, text } = this;
    const { from, to } = cursor;
    const bound = (inclusive: boolean): Bound | undefined => {
      const source = this.source();
      const isQuoted = /^"(?:[^"]|(?<=\\)")+"$/.test(source);
      return source === '*' ? undefined : { value: this.literal(isQuoted, false), inclusive };
    };
    const nextIsBound = (): boolean => cursor.nextSibling() && !this.at(terms.CloseRange);

    cursor.firstChild();
    let isWhole = nextIsBound();
    const lower = isWhole ? bound(text[from] === '[') : undefined;
    isWhole &&= cursor.nextSibling() && this.at(terms.ToKeyword) && nextIsBound();
    const upper = isWhole ? bound(text[to - 1] === ']') : undefined;
    isWhole &&= cursor.nextSibling() && this.at(terms.CloseRange);
    cursor.parent();
    if (!isWhole) return this.breaks('invalid-range');
    return { type: 'range', from, to, ...(lower && { lower }), ...(upper && { upper }) };
  }

  private literal(quoted: boolean, withWildcards = !quoted): Literal {
    const { from, to } = this.cursor;
    const source = this.source();
    const literal = readLiteral(source, from, quoted, withWildcards);
    if (this.at(terms.Phrase) && !isClosedQuote(source)) this.breaks('unclosed-quote');
    else if (!literal) this.breaks('invalid-escape');
    return literal ?? { from, to, text: source, quoted };
  }
}

/** Parses Lucene, and Query DSL typed as JSON. */
export const luceneReader: Reader = {
  parser: /* @__PURE__ */ parser.configure({ bufferLength: BUFFER_LENGTH }),
  brackets: (text) =>
    OPENS_AS_JSON.test(text)
      ? /"[^"\\]*(?:\\[^][^"\\]*)*"?|[{}[\]]/g
      : /\\[^]|"[^"\\]*(?:\\[^][^"\\]*)*"?|\/[^/]*(?:(?<=\\)\/[^/]*)*\/|[[{][^\]}]+|[()]/g,
  farReaching: /[/"]/,
  read: (text, tree) => new LuceneTreeReader(text, tree).read(),
};
