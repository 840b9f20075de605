import { createElement, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { createSearchContext, type SearchContext } from '../../search-context/search-context.js';
import { inKql } from '../../testing/fixtures.js';
import { useSearchBar, type SearchBarProps } from './use-search-bar.js';
import type { Search } from './use-search-context.js';

type Step = (bar: SearchBarProps, context: SearchContext) => void;

/** The bar's text after some steps. State that is set while rendering needs no DOM. */
function textAfter(...steps: Step[]): string {
  const context = createSearchContext();
  function Bar() {
    const [done, setDone] = useState(0);
    const bar = useSearchBar({ ...context.getSnapshot(), update: context.update } as Search);
    if (done < steps.length) {
      steps[done]!(bar, context);
      setDone(done + 1);
    }
    return bar.value.query;
  }
  return renderToString(createElement(Bar));
}

const type: Step = (bar) => bar.onChange(inKql('typed'));

it('keeps typed text through a refresh', () => {
  expect(textAfter(type, (_, context) => context.refresh())).toBe('typed');
});

it('does not bring typed text back with the default query, as after Back', () => {
  const submit: Step = (bar) => bar.onSubmit(bar.value);
  expect(textAfter(type, submit, (_, context) => context.reset())).toBe('');
});
