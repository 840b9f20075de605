import { expect, it } from 'vitest';
import { field } from '../../testing/fixtures.js';
import { patternOutcome } from '../index-pattern.js';
import { stateOf } from '../testing/state.js';
import { valuesOutcome } from './state.js';
import { tabTarget } from './tab-target.js';

const fields = [
  field('bytes', 'long'),
  field('host.name', 'keyword'),
  field('time.out.total', 'keyword'),
];

it.each([
  ['|', 'ho', [], 'host.name'],
  ['|', 'NA', [], 'host.name'],
  ['|', 'ame', [], undefined],
  ['|', 'timeout', [], undefined],
  ['bytes:1 |', 'a', [], 'and'],
  ['bytes > |', '10', [103], undefined],
  ['bytes > |', '1.', [1.5], undefined],
  ['host.name:|', 'web-1', ['web-12'], undefined],
  ['host.name:|', 'web', ['web-12'], 'web-12'],
  ['host.name:|', 'web', ['web-12', 'web'], undefined],
  ['host.name:|', 'exam', ['www.example.com'], 'www.example.com'],
  ['host.name:|', 'amp', ['www.example.com'], undefined],
  ['host.name:"|"', 'w', ['web'], 'web'],
  ['"|urs late"', 'ho', [], undefined],
])('at %s, after %s, with the values %j, Tab takes %s', (text, typed, values, label) => {
  let state = stateOf(text).update({
    effects: patternOutcome.of({ answer: { title: '', fields } }),
  }).state;
  state = state.update(state.replaceSelection(typed), { userEvent: 'input.type' }).state;
  state = state.update({
    effects: valuesOutcome.of({ answer: values.map((value) => ({ value })) }),
  }).state;
  expect(tabTarget(state)?.label).toBe(label);
});
