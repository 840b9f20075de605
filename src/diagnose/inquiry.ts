import { defaultFieldName } from '../dsl/compile-kql.js';
import { isFieldAllowed, queryStringOptionsOf } from '../dsl/options.js';
import type { CountedSearch } from '../index-pattern/counting.js';
import { fieldIndex } from '../index-pattern/field-index.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { kqlSpelling } from '../kql/spelling.js';
import { parsed } from '../languages/parsed.js';
import { luceneSpelling } from '../lucene/spelling.js';
import type { Literal } from '../query/ast.js';
import { applyChanges } from '../query/change.js';
import type { Query, Span } from '../query/query.js';
import type { Spelling } from '../syntax/spelling.js';
import type { Counter } from './counter.js';
import type { DiagnoseOptions } from './diagnosis.js';
import { changesOf, deletion, isGone, keeping, type Edit } from './edits.js';
import { operandsOf, type Operand } from './operands.js';
import { wordingOf, type Wording } from './wording.js';

/** One search under diagnosis: its query taken apart, and the variants of it that can be counted. */
export class Inquiry {
  readonly query: Query;
  readonly pattern: IndexPattern;
  readonly options: DiagnoseOptions;
  readonly counter: Counter;
  readonly root: Operand;
  readonly spelling: Spelling;
  readonly say: Wording;
  /** The leaves that the search fails on. Every variant leaves them out. */
  refused: ReadonlySet<Operand> = new Set();
  /** Whether `refused` may hold more than the leaves at fault. */
  isRefusalUnsure = false;

  constructor(query: Query, pattern: IndexPattern, options: DiagnoseOptions, counter: Counter) {
    this.query = query;
    this.pattern = pattern;
    this.options = options;
    this.counter = counter;
    const isAnd = /^and$/i.test(String(queryStringOptionsOf(options).default_operator));
    this.root = operandsOf(parsed(query, options), isAnd ? 'and' : 'or');
    this.spelling = query.language === 'lucene' ? luceneSpelling : kqlSpelling;
    this.say = wordingOf(options);
  }

  /** The text of a span of the query. */
  source({ from, to }: Span): string {
    return this.query.query.slice(from, to);
  }

  /** A search for other text in the same language. */
  searchFor(text: string): CountedSearch {
    return { query: { query: text.trim(), language: this.query.language } };
  }

  /** The search after some edits of the query as it was typed, unless they collide. */
  editedAsTyped(...edits: Edit[]): CountedSearch | undefined {
    const changes = changesOf(this.root, edits);
    return changes && this.searchFor(applyChanges(this.query.query, changes));
  }

  /** The search after some edits, and without the refused leaves. */
  edited(...edits: Edit[]): CountedSearch | undefined {
    return this.editedAsTyped(...edits, { remove: [...this.refused] });
  }

  /** The search without some operands. */
  without(...remove: Operand[]): CountedSearch | undefined {
    return this.edited({ remove });
  }

  /** The search for only some operands. */
  only(...operands: Operand[]): CountedSearch | undefined {
    const isRefused = operands.some((operand) => isGone(operand, this.refused));
    return isRefused ? undefined : this.edited(keeping(operands));
  }

  /** The search for only what an operand tests, without its own `not`. */
  tested(operand: Operand): CountedSearch | undefined {
    if (isGone(operand, this.refused)) return undefined;
    return this.edited(keeping([operand]), { changes: operand.negations.map(deletion) });
  }

  /** The search for the documents that have a field. */
  having({ name, subType }: Pick<Field, 'name' | 'subType'>): CountedSearch {
    const { field, exists } = kqlSpelling;
    const path = subType?.nested?.path;
    const query =
      path === undefined
        ? exists(field(name))
        : `${field(path)}:{ ${exists(field(name.slice(path.length + 1)))} }`;
    // KQL, since Lucene cannot reach a nested field.
    return { query: { query, language: 'kuery' } };
  }

  /** The same search over all time and without the filters, if it has any. */
  anywhere(search: CountedSearch | undefined): CountedSearch | undefined {
    const { filters = [], timeRange } = this.options;
    return (
      search && {
        ...search,
        ...(filters.length > 0 && { withoutFilters: [...filters.keys()] }),
        ...(timeRange && { timeRange: null }),
      }
    );
  }

  /** The field name that a leaf is written with. */
  nameOf({ node, clause }: Operand): Literal | undefined {
    return node.type === 'exists' ? node.field : clause?.field;
  }

  /** The fields that a leaf searches, as far as the pattern lists them. */
  fieldsOf(leaf: Operand): readonly Field[] {
    const name = this.nameOf(leaf) ?? defaultFieldName(this.options);
    return name ? fieldIndex(this.pattern).resolve(name, leaf.nestedPath) : this.pattern.fields;
  }

  /** Whether the policy lets a field be searched, and so be named. */
  allows(name: string): boolean {
    return isFieldAllowed(name, this.pattern, this.options.policy);
  }
}
