'use client';

export * from './core.js';
export * from './react/query-bar/index.js';
export * from './react/dashboard/index.js';
export * from './react/filter-bar/index.js';
export * from './react/saved-queries/index.js';
