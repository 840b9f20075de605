import type { Meta, StoryObj } from '@storybook/react-vite';
import { createPolicy, visit, type CustomCheck, type CustomDiagnostic } from 'kql-query-bar';
import { luceneQuery } from '../data/queries.js';
import { sharedArgs, withHint } from './story-setup.js';
import { WithExamples } from './with-examples.js';

const meta = {
  title: 'Query bar/Checks',
  component: WithExamples,
  decorators: [withHint],
  args: sharedArgs,
  parameters: { controls: { exclude: ['provider', 'examples', 'options'] } },
} satisfies Meta<typeof WithExamples>;

export default meta;

type Story = StoryObj<typeof meta>;

/** Most of these run without an error, and search for something else than was meant. */
export const Fixes: Story = {
  parameters: { hint: 'Hover over an underline, press a fix, or press Ctrl+. in the bar.' },
  args: {
    examples: [
      ['A misspelt field', 'extention:php and response:404'],
      ['A habit from SQL', 'response != 200'],
      ['A habit from Lucene', 'bytes:[100 TO 200]'],
      ['A list without “or”', 'response:(200, 404)'],
      ['A star inside quotes', 'url.keyword:"/api/*"'],
      ['A colon in a value', 'referer:https://example.com/'],
      ['Typographic quotes', 'message:“timed out”'],
      ['A value of the wrong type', 'clientip:192.0.2.*'],
      ['A nested field out of place', 'items.quantity > 2'],
      ['Lucene has no precedence', luceneQuery('method:PUT OR method:POST AND response:500')],
    ],
  },
};

/** Switching language converts the text when its hits stay the same. */
export const Conversion: Story = {
  parameters: { hint: 'Press the language button. Undo brings back the text and the language.' },
  args: {
    convertOnSwitch: true,
    examples: [
      ['Converts exactly', 'response:(404 or 503) and bytes > 1000 and not extension:css'],
      ['Converts exactly, from Lucene', luceneQuery('+method:GET -tags:error +_exists_:referer')],
      ['Lucene has no nested groups', 'method:POST and items:{ quantity > 2 }'],
      ['KQL has no regular expressions', luceneQuery('response:404 AND extension:/ph[p3]/')],
      ['KQL has no fuzziness', luceneQuery('message:timout~1')],
    ],
  },
};

const noFreeText: CustomCheck = ({ ast }) => {
  const found: CustomDiagnostic[] = [];
  visit(ast, {
    term({ from, to }, { clause }) {
      const message = 'Searching every field is slow here. Name one.';
      if (!clause) found.push({ from, to, code: 'free-text', message });
    },
  });
  return found;
};

/** A host's own rules. */
export const Policy: Story = {
  args: {
    options: {
      policy: createPolicy({
        severity: { 'invalid-number': 'error', 'quoted-star': 'off' },
        allowedFields: (field) => !/^(clientip|geo\.)/.test(field),
        checks: [noFreeText],
      }),
    },
    examples: [
      ['A field that is not allowed', 'geo.city:Paris'],
      ['A warning raised to an error', 'bytes > large'],
      ['A silenced warning', 'url.keyword:"/api/*"'],
      ['A check of the host', 'timeout'],
    ],
  },
};

/** The application defines values, and a query uses them by name. */
export const Variables: Story = {
  parameters: { hint: 'Hover over a $name to see its value, or type $ after a field.' },
  args: {
    options: { variables: { countries: ['DE', 'FR', 'NL'], large: 10_000, words: 'timed out' } },
    examples: [
      ['A list and a number', 'geo.src:$countries and bytes > $large'],
      ['In Lucene', luceneQuery('message:$words AND bytes:>$large')],
      ['A list cannot be compared', 'bytes > $countries'],
      ['A name in quotes is text', 'message:"$words"'],
    ],
  },
};
