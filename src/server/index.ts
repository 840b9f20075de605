// The `kql-query-bar/server` entry point.

export {};
