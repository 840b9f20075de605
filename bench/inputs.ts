import type { Field, IndexPattern } from 'kql-query-bar/core';

/** `count` texts, made from their position. */
export const many = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

const keyword = (name: string): Field => ({ name, type: 'string', esTypes: ['keyword'] });

/** A pattern of `size` keyword fields that ends with the named ones, where a search finds them last. */
export function patternOfSize(size: number, names: readonly string[]): IndexPattern {
  const filler = many(size - names.length, (index) => `group${index % 100}.field${index}`);
  return { title: 'generated', fields: [...filler, ...names].map(keyword) };
}

/** The fields that the generated queries search. */
export const ruleFields = [
  'event.category',
  'event.action',
  'host.os.type',
  'process.name',
  'process.args',
  'user.id',
];

/** Queries in the shape of detection rules: a few clauses, with lists, patterns and exclusions. */
export const generatedRules = many(600, (rule) => {
  const list = (length: number, value: (index: number) => string): string =>
    many(length, value).join(' or ');
  return [
    `event.category:process and host.os.type:"linux" and event.action:(${list(1 + (rule % 4), (index) => `exec_${index}`)})`,
    `(process.name:(${list(2 + (rule % 17), (index) => `"tool-${rule}-${index}.exe"`)}) or process.args:*--mode${rule}*)`,
    `not (user.id:"${rule}" and process.args:(${list(1 + (rule % 9), (index) => `/usr/lib/part${index}/*`)}))`,
  ].join(' and\n  ');
});

/** Lucene queries in the part of the syntax that all three parsers share. */
export const generatedLucene = many(600, (index) =>
  [
    `event.dataset:conn${index}`,
    `(status:[200 TO ${200 + index}] OR message:"timed out ${index}")`,
    `NOT host.name:web${index}*`,
  ]
    .slice(0, 1 + (index % 3))
    .join(' AND '),
);
