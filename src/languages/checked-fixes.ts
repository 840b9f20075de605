import { codeOf, type Edit, type Finding } from '../messages/finding.js';
import { applyChanges, type Change } from '../query/change.js';
import { MAX_DIAGNOSTICS } from '../query/limits.js';
import type { Span } from '../query/query.js';
import { difference, sourceOf, widened } from '../syntax/text.js';

/** What a query is like once a fix is applied. */
export interface Trial {
  /** Its errors and warnings, with their fixes unchecked. */
  findings: readonly Finding[];
  /** Whether the fix has changed the meaning of a clause that it did not rewrite. */
  disturbs?: boolean;
}

/** Each trial reads the whole query again, so a long query gets few, and checking stays linear. */
const TRIAL_CHARACTERS = 100_000;
const MOST_TRIALS = 150;
/** How often a fix may be extended by the fixes of what it brings to light. */
const MOST_STEPS = 3;

/** The findings of a trial that the query did not have, or that the edit should have mended. */
function added(others: readonly Finding[], after: readonly Finding[], edit: Change): Finding[] {
  const end = edit.from + edit.insert.length;
  // A place after the edit is counted from the edit's end, and all places inside it are one.
  const identity = ({ key, from }: Finding, editEnd: number): string =>
    `${codeOf(key)} ${from < edit.from ? from - edit.from : Math.max(from - editEnd, 0)}`;
  const counts = new Map<string, number>();
  for (const old of others) {
    const key = identity(old, edit.to);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  // Where the list was cut off, mending one finding lets the next one in.
  const wasCut = others.length >= MAX_DIAGNOSTICS - 1;
  return after.filter((found) => {
    const key = identity(found, end);
    const left = counts.get(key) ?? 0;
    counts.set(key, left - 1);
    return left <= 0 && !(wasCut && (found.from > end || found.to < edit.from));
  });
}

/** The first fix of each finding, as far as they are apart. Nothing if one of them has none. */
function firstEdits(findings: readonly Finding[]): Edit[] | undefined {
  const edits = findings.flatMap(({ edits: [first] }) => first ?? []);
  if (edits.length < findings.length) return undefined;
  let end = -1;
  return edits
    .sort((a, b) => a.from - b.from)
    .filter(({ from, to }) => from > end && (end = to) >= 0);
}

/** The span that a change's text takes up once it is applied. */
export function insertedBy({ from, insert }: Change): Span {
  return { from, to: from + insert.length };
}

/**
 * Makes the function that keeps, of the fixes of a finding, those that bring no new error or
 * warning, each once. Where what a fix brings has a fix of its own, the two are offered as one,
 * unless `extend` is false. Once the trials are used up, no further fix is offered.
 */
export function fixChecker(
  text: string,
  findings: readonly Finding[],
  tryOut: (result: string, edit: Change) => Trial,
  keepVariables: (edit: Edit) => Edit | undefined,
): <Found extends Finding>(found: Found, extend?: boolean) => Found {
  let trials = Math.min(Math.ceil(TRIAL_CHARACTERS / text.length), MOST_TRIALS);

  function checked(given: Edit, others: readonly Finding[], steps: number): Edit | undefined {
    if (sourceOf(text, given) === given.insert || trials-- < 1) return undefined;
    const edit = keepVariables(given);
    if (!edit || sourceOf(text, edit) === edit.insert) return undefined;
    const result = applyChanges(text, [edit]);
    const trial = tryOut(result, edit);
    const brought = added(others, trial.findings, edit);
    if (!brought.length) return trial.disturbs ? undefined : edit;
    const further = steps ? firstEdits(brought) : undefined;
    if (!further) return undefined;
    const both = widened(difference(text, applyChanges(result, further)), text);
    return checked(both, others, steps - 1);
  }

  return (found, extend = true) => {
    const others = findings.filter((other) => other !== found);
    const byResult = new Map<string, Edit>();
    for (const proposed of found.edits) {
      const edit = checked(proposed, others, extend ? MOST_STEPS : 0);
      const result = edit && applyChanges(text, [edit]);
      if (edit && result !== undefined && !byResult.has(result)) byResult.set(result, edit);
    }
    return { ...found, edits: [...byResult.values()] };
  };
}
