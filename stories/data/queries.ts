import type { Query } from 'kql-query-bar/core';

/** A KQL query with this text. */
export const kqlQuery = (query: string): Query => ({ query, language: 'kuery' });

/** A Lucene query with this text. */
export const luceneQuery = (query: string): Query => ({ query, language: 'lucene' });
