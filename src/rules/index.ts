// The `kql-query-bar/rules` entry point.

export {};
