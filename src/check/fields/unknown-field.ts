import { nestedPathOf, perFields } from '../../index-pattern/field-index.js';
import { isMetadata, isOpenObject, mayBeUnlisted } from '../../index-pattern/field-kinds.js';
import { writers } from '../../languages/writers.js';
import { finding, type Edit } from '../../messages/finding.js';
import type { FieldUse } from '../../query/field-uses.js';
import { isLoneStar } from '../../query/pattern.js';
import { fullName } from '../../query/visit.js';
import { findEach } from '../find-each.js';
import type { QueryParts, CheckFinding } from '../query-parts.js';
import { nearest } from './nearest.js';

function withAncestors(names: string[]): Set<string> {
  const all = new Set<string>();
  for (let name of names) {
    for (; name && !all.has(name); name = name.slice(0, Math.max(name.lastIndexOf('.'), 0)))
      all.add(name);
  }
  return all;
}

/** The names of fields and of the objects that hold them. */
const objectNames = /* @__PURE__ */ perFields((fields) =>
  withAncestors(fields.map(({ name }) => name)),
);

/** The nested paths, and their ancestors, which may be nested too without having fields. */
const nestedPaths = /* @__PURE__ */ perFields((fields) =>
  withAncestors(fields.flatMap((field) => nestedPathOf(field) ?? [])),
);

const REMEMBERED_GUESSES = 1000;

/** The nearest names that were worked out for each policy. Each fix that is tried asks again. */
const rememberedGuesses = /* @__PURE__ */ perFields(
  () => new WeakMap<object, Map<string, string | undefined>>(),
);

/** The names below a nested path, as they are written inside its braces. */
function* relativeTo(path: string | undefined, names: Iterable<string>): Iterable<string> {
  const prefix = path === undefined ? '' : `${path}.`;
  for (const name of names) if (name.startsWith(prefix)) yield name.slice(prefix.length);
}

function isKnown({ node, literal, name, nestedPath }: FieldUse, parts: QueryParts): boolean {
  const { indexPattern } = parts;
  if (parts.resolve(literal, nestedPath).length || isMetadata(name)) return true;
  // An object has no values, but one can ask whether it exists.
  const isExists =
    node.type !== 'field' || (node.child.type === 'term' && isLoneStar(node.child.value));
  const isObject = objectNames(indexPattern).has(name) || isOpenObject(name, indexPattern);
  return (isExists && isObject) || mayBeUnlisted(name, indexPattern);
}

/** Writes the name that was meant, with the braces that it needs. */
function correction(
  { node, literal, nestedPath }: FieldUse,
  meant: string,
  parts: QueryParts,
): Edit {
  const { text, query, spelling, index } = parts;
  const field = index.get(fullName(meant, nestedPath));
  const path = field && nestedPathOf(field);
  const start = nestedPath === undefined ? 0 : nestedPath.length + 1;
  const braces =
    path !== undefined && path !== nestedPath && writers[query.language].nest?.(path.slice(start));
  if (!braces) return { from: literal.from, to: literal.to, insert: spelling.field(meant) };
  const clause =
    spelling.field(meant.slice(path.length + 1 - start)) + text.slice(literal.to, node.to);
  return { from: node.from, to: node.to, insert: braces.join(clause) };
}

/** Finds names that are not in the index pattern, and the nearest that are. */
export function* unknownFields(parts: QueryParts): Iterable<CheckFinding> {
  const { groups, index, indexPattern, names, spelling, options } = parts;
  if (!index.fields.length || indexPattern?.partial) return;

  const paths = nestedPaths(indexPattern);
  // A known field in the wrong braces is an error, which says it all.
  const used = new Set(names.filter(({ name }) => index.get(name)).map((use) => use.nestedPath));
  for (const { node, nestedPath: outer } of groups) {
    const { path } = node;
    const own = fullName(path.text, outer);
    if (paths.has(own) || used.has(own) || (outer !== undefined && !paths.has(outer))) continue;
    if (mayBeUnlisted(own, indexPattern)) continue;
    const meant = nearest(path.text, relativeTo(outer, paths));
    yield finding('unknown-field.path', path, [meant && spelling.field(meant)], {
      field: path.text,
    });
  }

  let candidates: string[] | undefined;
  const byPolicy = rememberedGuesses(indexPattern);
  const guesses = byPolicy.get(options.policy ?? index) ?? new Map<string, string | undefined>();
  byPolicy.set(options.policy ?? index, guesses);
  yield* findEach(names, (use) => {
    const { literal, name, nestedPath } = use;
    if (isKnown(use, parts) || (nestedPath !== undefined && !paths.has(nestedPath))) return;
    if (literal.text.includes('*')) {
      return finding('unknown-field.wildcard', literal, [], { field: name });
    }
    const { node } = use;
    const wanted = node.type === 'field' && node.child.type === 'term' && node.child.value.text;
    if (wanted && /^_*exists?_*$/i.test(literal.text) && index.get(fullName(wanted, nestedPath))) {
      return finding('unknown-field', node, [spelling.exists(spelling.field(wanted))], {
        field: name,
      });
    }
    const [, operator = '', rest = ''] = /^(and|or|not)(.+)/i.exec(literal.text) ?? [];
    if (index.get(fullName(rest, nestedPath))) {
      const fix = `${operator.toLowerCase() === 'not' ? spelling.not : operator} ${rest}`;
      return finding('unknown-field.operator', literal, [fix], { field: name, operator });
    }
    candidates ??= index.fields
      .map((field) => field.name)
      .filter((name) => options.policy?.allows(name) ?? true);
    // Inside braces, the path is often written a second time.
    const [typed = literal.text] = relativeTo(nestedPath, [literal.text]);
    const key = `${nestedPath} ${typed}`;
    if (!guesses.has(key)) {
      if (guesses.size >= REMEMBERED_GUESSES) guesses.clear();
      guesses.set(key, nearest(typed, relativeTo(nestedPath, candidates)));
    }
    const meant = guesses.get(key);
    return meant === undefined
      ? finding('unknown-field', literal, [], { field: name })
      : finding('unknown-field.near', literal, [correction(use, meant, parts)], {
          field: name,
          nearest: meant,
        });
  });
}
