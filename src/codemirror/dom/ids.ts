import { StateField } from '@codemirror/state';

/** The id of an editor's message. It is random, since two copies of this package may share a page. */
export const messageId = StateField.define<string>({
  create: () => `kql-${Math.random().toString(36).slice(2)}-message`,
  update: (id) => id,
});
