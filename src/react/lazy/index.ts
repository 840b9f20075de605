'use client';

// The `kql-query-bar/lazy` entry point.

export type { QueryBarHandle, QueryBarProps } from '../query-bar/props.js';
export { QueryBar } from './lazy-bar.js';
