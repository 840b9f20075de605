import { parser } from '../../grammar/kql.grammar';
import * as terms from '../../grammar/kql.grammar.terms';
import type { Literal, QueryNode } from '../query/ast.js';
import { BUFFER_LENGTH, type Reader } from '../syntax/language.js';
import { isClosedQuote } from '../syntax/text.js';
import { BROKEN, TreeReader } from '../syntax/tree-reader.js';
import { readQuoted, readUnquoted } from './literal.js';

/** The rules that a KQL tree can break. */
export type KqlRule =
  | 'clause-in-list'
  | 'dangling-operator'
  | 'empty-group'
  | 'invalid-clause'
  | 'invalid-escape'
  | 'missing-operator'
  | 'repeated-operator'
  | 'special-character.braces'
  | 'unclosed-bracket'
  | 'unclosed-quote'
  | 'unmatched-bracket';

class KqlTreeReader extends TreeReader<KqlRule> {
  protected query(): QueryNode {
    const { cursor } = this;
    let ast = BROKEN;
    do {
      if (this.at(terms.Close)) this.breaks('unmatched-bracket');
      else if (!this.atOperator()) ast = this.node(false);
    } while (cursor.nextSibling());
    return ast;
  }

  private atOperator(): boolean {
    return this.at(terms.OrKeyword) || this.at(terms.AndKeyword) || this.at(terms.Gap);
  }

  private node(inList: boolean): QueryNode {
    switch (this.cursor.type.id) {
      case terms.Or:
        return this.chain('or', inList);
      case terms.And:
        return this.chain('and', inList);
      case terms.Not:
        return this.negation(inList);
      case terms.Comparison:
        return inList ? this.breaks('clause-in-list') : this.comparison();
      case terms.Braces:
        return this.breaks('special-character.braces');
      case terms.Group: {
        const { from, to } = this.cursor;
        return { type: 'group', from, to, child: this.bracketed(')', inList) };
      }
      default: {
        const value = this.literal();
        return { type: 'term', from: value.from, to: value.to, value };
      }
    }
  }

  private literal(): Literal {
    const { from, to } = this.cursor;
    const source = this.source();
    if (source[0] === '"') {
      if (!isClosedQuote(source)) this.breaks('unclosed-quote');
      return readQuoted(source, from);
    }
    const literal = readUnquoted(source, from);
    if (!literal) this.breaks('invalid-escape');
    return literal ?? { from, to, text: source, quoted: false };
  }

  private chain(type: 'and' | 'or', inList: boolean): QueryNode {
    const { cursor } = this;
    const { from, to } = cursor;
    cursor.firstChild();
    const children = [this.node(inList)];
    while (cursor.nextSibling()) {
      if (this.at(terms.Gap)) this.breaks('missing-operator');
      if (cursor.nextSibling()) children.push(this.node(inList));
      else this.breaks('dangling-operator');
    }
    cursor.parent();
    // An array that grew by `push` keeps spare capacity. The copy drops it, to save memory.
    return { type, from, to, children: children.slice() };
  }

  private negation(inList: boolean): QueryNode {
    this.cursor.firstChild();
    const node = this.negated(inList);
    this.cursor.parent();
    return node;
  }

  /** Reads from a `not` to the operand after it. */
  private negated(inList: boolean): QueryNode {
    const { cursor } = this;
    const { from } = cursor;
    for (let count = 0; this.at(terms.NotKeyword); count++) {
      if (count === 1) this.breaks('repeated-operator');
      if (!cursor.nextSibling()) return this.breaks('dangling-operator');
    }
    const { to } = cursor;
    return { type: 'not', from, to, child: this.node(inList) };
  }

  private bracketed(closer: string, inList: boolean): QueryNode {
    const { cursor } = this;
    const { to } = cursor;
    cursor.firstChild();
    const hasChild = cursor.nextSibling() && !this.at(terms.Close);
    const child = hasChild ? this.node(inList) : BROKEN;
    if (hasChild) cursor.nextSibling();
    const isClosed = this.at(terms.Close);
    if (isClosed && this.text[cursor.from] !== closer) this.breaks('unmatched-bracket');
    cursor.parent();
    if (!isClosed) this.breaks('unclosed-bracket', to);
    else if (!hasChild) this.breaks('empty-group');
    return child;
  }

  private comparison(): QueryNode {
    const { cursor, brokenRules } = this;
    const { from, to } = cursor;
    const brokenBefore = brokenRules.length;
    cursor.firstChild();
    const node = this.at(terms.Field) ? this.fieldClause(from, to) : undefined;
    const isWhole = node && !cursor.nextSibling();
    cursor.parent();
    if (isWhole) return node;
    // The whole clause is malformed, so what its parts broke is only a consequence.
    brokenRules.length = brokenBefore;
    return this.breaks('invalid-clause');
  }

  /** Reads a field, an operator and a value. Gives nothing if they do not fit together. */
  private fieldClause(from: number, to: number): QueryNode | undefined {
    const { cursor } = this;
    const field = this.literal();
    cursor.nextSibling();
    const operatorFrom = cursor.from;
    const operator = this.source();
    if (!cursor.nextSibling() || this.at(terms.Operator)) return undefined;

    if (operator === ':') {
      if (this.at(terms.Braces)) {
        return { type: 'nested', from, to, path: field, child: this.bracketed('}', false) };
      }
      const child = this.at(terms.NotKeyword) ? this.negated(true) : this.node(true);
      return this.at(terms.Operator) ? undefined : { type: 'field', from, to, field, child };
    }
    if (!this.at(terms.Word) && !this.at(terms.Phrase)) return undefined;
    const bound = { value: this.literal(), inclusive: operator.length > 1 };
    const range = operator[0] === '>' ? { lower: bound } : { upper: bound };
    const child: QueryNode = { type: 'range', from: operatorFrom, to, ...range };
    return { type: 'field', from, to, field, child };
  }
}

/** Parses KQL. */
export const kqlReader: Reader = {
  parser: /* @__PURE__ */ parser.configure({ bufferLength: BUFFER_LENGTH }),
  brackets: () => /\\[^]|"[^"\\]*(?:\\[^][^"\\]*)*"?|[(){}]/g,
  read: (text, tree) => new KqlTreeReader(text, tree).read(),
};
