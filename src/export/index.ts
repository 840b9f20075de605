// The `kql-query-bar/export` entry point.

export {};
