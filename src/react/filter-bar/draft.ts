import { fieldIndex } from '../../index-pattern/field-index.js';
import type { Filter } from '../../query/filter.js';
import { isObject, parseJson, type JsonObject } from '../../query/json.js';
import {
  EMPTY_TEST,
  filterOf,
  filterOfJson,
  isSameTest,
  jsonOf,
  testOf,
  withLabel,
  withTest,
  type FilterTest,
} from '../../search-context/filter-draft.js';
import { jsonProblems, testProblems, type Checking, type Problem } from './problems.js';

/** All that the editor holds. */
export interface Draft {
  /** What the inputs were last filled from. While they say the same, it is saved as it is. */
  base: Filter | undefined;
  test: FilterTest;
  /** What is typed after a list of values, and counts as one more. */
  pending: string;
  /** The text that is edited in place of the form, and the text that it began as. */
  json?: { text: string; first: string };
  label: string;
  negate: boolean;
}

/** The filter that a draft stands for, unless one of its problems is an error. */
export interface Outcome {
  filter?: Filter;
  problems: Problem[];
}

const asJson = (first: string): Draft['json'] => ({ text: first, first });

/** The draft for a filter, or for a new one. */
export function draftOf(base: Filter | undefined): Draft {
  const test = base && testOf(base);
  const { alias, negate } = base?.meta ?? {};
  return {
    base,
    test: test ?? EMPTY_TEST,
    pending: '',
    json: base && !test ? asJson(jsonOf(base)) : undefined,
    label: typeof alias === 'string' ? alias : '',
    negate: Boolean(negate),
  };
}

/** The test of a form, with what is still being typed. */
export function wholeTest({ test, pending }: Draft): FilterTest {
  const isAdded = test.operator === 'oneOf' && pending && !test.values.includes(pending);
  return isAdded ? { ...test, values: [...test.values, pending] } : test;
}

function fromForm(draft: Draft, checking: Checking): Required<Outcome> {
  const { base } = draft;
  const [test, before] = [wholeTest(draft), base && testOf(base)];
  if (base && before && isSameTest(test, before)) return { filter: base, problems: [] };
  const built = filterOf(test, fieldIndex(checking.indexPattern).get(test.field), base);
  const { params } = built.meta ?? {};
  const format = isObject(params) && typeof params.format === 'string' ? params.format : undefined;
  return { filter: withTest(base ?? {}, built), problems: testProblems(test, checking, format) };
}

function read(draft: Draft, checking: Checking): Outcome {
  const { base, json, test } = draft;
  if (!json) return fromForm(draft, checking);
  if (json.text === json.first) {
    if (test.field) return fromForm(draft, checking);
    if (base && json.first === jsonOf(base)) return { filter: base, problems: [] };
  }
  const problems = jsonProblems(json.text, checking);
  if (problems.length) return { problems };
  return {
    filter: withTest(base ?? {}, filterOfJson(parseJson(json.text) as JsonObject)),
    problems,
  };
}

/** A whole filter that was pasted as JSON brings its label and its negation. */
function stateOf({ json, label, negate }: Draft): Pick<Draft, 'label' | 'negate'> {
  const pasted = json && parseJson(json.text);
  const meta = isObject(pasted) && isObject(pasted.meta) ? pasted.meta : {};
  return {
    label: label || (typeof meta.alias === 'string' ? meta.alias : ''),
    negate: negate || meta.negate === true,
  };
}

/** Checks a draft, and gives its filter. */
export function outcomeOf(draft: Draft, checking: Checking): Outcome {
  const { filter, problems } = read(draft, checking);
  if (!filter || problems.some(({ isError }) => isError)) return { problems };
  const { label, negate } = stateOf(draft);
  return { filter: withLabel(filter, label, negate), problems };
}

/** A form as JSON. Its inputs are kept, for a way back. */
export function toJson(draft: Draft, checking: Checking): Draft {
  const text = draft.test.field ? jsonOf(fromForm(draft, checking).filter) : '{}';
  return { ...draft, json: asJson(text) };
}

/** JSON as a form, or the reasons why it cannot be one. */
export function toForm(draft: Draft, checking: Checking): Draft | Problem[] {
  const { base, json } = draft;
  const wasForm = !base || draft.test !== EMPTY_TEST;
  if (wasForm && json?.text === json?.first) return { ...draft, json: undefined };
  const { filter, problems } = read(draft, checking);
  if (!filter) return problems;
  const test = testOf(filter);
  if (!test) return [{ input: 'json', message: checking.labels.notInForm, isError: true }];
  return { ...stateOf(draft), base: filter, test, pending: '', json: undefined };
}
