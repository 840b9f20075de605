import { fieldIndex } from '../index-pattern/field-index.js';
import { ancestorsOf, flattenedParent, isMetadata } from '../index-pattern/field-kinds.js';
import type { Field, IndexPattern } from '../index-pattern/index-pattern.js';
import { scriptInputs } from '../index-pattern/script-inputs.js';
import { EXISTS } from '../query/field-uses.js';
import { fitsPattern } from '../query/pattern.js';
import { patternOf } from '../syntax/spelling.js';

/** The names that a host allows. */
export interface AllowedNames {
  has(name: string): boolean;
  /** Whether they come from a list. What a function would say of every name cannot be known. */
  isList: boolean;
}

/** What a query asks of a field: a whole value, any value, a pattern that starts with `*` or some other test. */
export type SearchKind = 'value' | 'exists' | 'leading-star' | 'other';

/** These tell which other fields a document has, or which of its values were not indexed. */
const ABOUT_OTHER_FIELDS = /^_(field_names|ignored|ignored_source|size|source)$/;

/** Reads the `allowedFields` option. */
export function allowedNames(
  allowed: readonly string[] | ((name: string) => boolean),
): AllowedNames {
  if (typeof allowed === 'function') {
    const has = (name: string): boolean => {
      const verdict: unknown = allowed(name);
      // A promise is truthy, and would allow everything.
      if (verdict instanceof Promise) throw new TypeError('allowedFields must not be async.');
      return Boolean(verdict);
    };
    return { has, isList: false };
  }
  const names = new Set(allowed);
  const patterns = allowed.filter((name) => name.includes('*')).map((name) => patternOf(name));
  const has = (name: string): boolean =>
    names.has(name) || patterns.some((pattern) => fitsPattern(name, pattern));
  return { has, isList: true };
}

const hasType = ({ type, esTypes = [] }: Field, types: RegExp): boolean =>
  [type, ...esTypes].some((one) => types.test(one));
const isObject = (field: Field): boolean => hasType(field, /^(object|nested|passthrough)$/);
const isFlattened = (field: Field): boolean => hasType(field, /^(flattened|flat_object)$/);

/**
 * Decides what a name may reach, by the concrete fields that the engine would search for it. It
 * remembers the host's answers, so make a new one for each decision.
 */
export class FieldGuard {
  private readonly names: AllowedNames;
  private readonly indexPattern: IndexPattern | undefined;
  private readonly verdicts = new Map<string, boolean>();

  constructor(names: AllowedNames, indexPattern: IndexPattern | undefined) {
    this.names = names;
    this.indexPattern = indexPattern;
  }

  /** Whether a field is allowed, along with every field whose values it holds. */
  allows(name: string): boolean {
    let verdict = this.verdicts.get(name);
    if (verdict === undefined) {
      verdict = this.reachOf(name).every((reached) => this.allowsName(reached));
      this.verdicts.set(name, verdict);
    }
    return verdict;
  }

  /** Whether a name may be sent to the engine, which expands its wildcards and objects. */
  allowsSearch(name: string, kind: SearchKind): boolean {
    if (!name || name === EXISTS) return this.covers('*');
    // In a list of fields, the engine takes what follows `^` for a boost.
    const [unboosted = name] = name.split('^', 1);
    if (unboosted !== name && !this.allowsSearch(unboosted, kind)) return false;
    if (name.includes('*')) return this.covers(name) && this.allowsMatches(name, kind);
    return this.allowsField(name, kind) && (kind !== 'exists' || this.allowsInside(name));
  }

  private field(name: string): Field | undefined {
    return fieldIndex(this.indexPattern).get(name);
  }

  /** Whether every name that fits a wildcard is allowed, also one that the pattern lacks. */
  private covers(wildcard: string): boolean {
    return this.names.isList && this.names.has(wildcard);
  }

  /** Whether the host treats a name otherwise than an arbitrary one beside it, and so means it. */
  private isSingledOut(name: string): boolean {
    const anySibling = `${name.slice(0, name.lastIndexOf('.') + 1)}*`;
    return this.names.has(name) !== this.names.has(anySibling);
  }

  /** The fields that a name is a multi-field or a key of. */
  private holdersOf(name: string): Field[] {
    return ancestorsOf(name)
      .flatMap((ancestor) => this.field(ancestor) ?? [])
      .filter((field) => !isObject(field));
  }

  /** The fields that the script of a scripted or runtime field reads. */
  private inputsOf({ name, script }: Field): string[] {
    const runtime = this.indexPattern?.runtimeMappings;
    const definitions = runtime ? [name, ...ancestorsOf(name)].map((one) => runtime[one]) : [];
    const scripts = [script, ...definitions.map((one) => one?.script?.source ?? one?.script)];
    const text = scripts.filter((one) => typeof one === 'string').join('\n');
    // A list that names such a field offers what the script makes of its inputs.
    if (!text || (this.names.isList && this.isSingledOut(name))) return [];
    return scriptInputs(text, (word) => this.field(word) !== undefined);
  }

  /** A name, and the fields that lend it their values: by alias, `copy_to` or script. */
  private reachOf(name: string): string[] {
    const reached = new Set([name]);
    const root = flattenedParent(name, this.indexPattern);
    if (root?.aliasOf) reached.add(root.aliasOf + name.slice(root.name.length));
    for (const one of reached) {
      for (const field of [this.field(one) ?? [], this.holdersOf(one)].flat()) {
        const sources = [field.aliasOf ?? [], field.copiedFrom ?? [], this.inputsOf(field)];
        for (const source of sources.flat()) reached.add(source);
      }
    }
    return [...reached];
  }

  private allowsName(name: string): boolean {
    const { names } = this;
    if (!names.has(name)) return false;
    // A list that has `title.keyword` without `title` means just that.
    if (names.isList) return true;
    if (ABOUT_OTHER_FIELDS.test(name)) return false;
    if (!this.holdersOf(name).every((holder) => names.has(holder.name))) return false;
    // `name !== 'pay'` forbids all below `pay`, while `name === 'host.ip'` says nothing of `host`.
    return ancestorsOf(name).every((outer) => names.has(outer) || !this.isSingledOut(outer));
  }

  private allowsField(name: string, kind: SearchKind): boolean {
    if (!this.allows(name)) return false;
    const field = this.field(name);
    // The root of a flattened field searches every key, and no pattern lists the keys.
    if (field && isFlattened(field)) return this.names.isList;
    const root = flattenedParent(name, this.indexPattern);
    if (!root || this.covers(root.name) || this.covers(`${root.name}.*`)) return true;
    // The engines keep all keys in these sub-fields.
    if (/^\._(keyed|value|valueAndPath)$/.test(name.slice(root.name.length))) return false;
    // OpenSearch runs ranges and patterns over the terms of other keys too.
    if (hasType(root, /^flat_object$/)) return kind === 'value';
    // Elasticsearch does so for a pattern that starts with a star.
    return kind !== 'leading-star';
  }

  private allowsMatches(wildcard: string, kind: SearchKind): boolean {
    return fieldIndex(this.indexPattern)
      .matching(patternOf(wildcard))
      .every((field) => this.allowsField(field.name, kind));
  }

  /** An object exists if any field inside it does, and a name that is not listed may be one. */
  private allowsInside(name: string): boolean {
    const field = this.field(name);
    if (field ? !isObject(field) : isMetadata(name) || this.holdersOf(name).length) return true;
    const inside = `${name}.*`;
    const isMeant = this.names.isList || this.isSingledOut(name);
    return isMeant && this.allowsMatches(inside, 'exists');
  }
}
