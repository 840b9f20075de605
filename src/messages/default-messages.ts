import { conversionMessages } from './conversion.js';
import { errorMessages } from './errors.js';
import type { Messages } from './messages.js';
import { suggestionMessages } from './suggestions.js';
import { warningMessages } from './warnings.js';

/** The English of every text that the `messages` option can replace. */
export const defaultMessages: Readonly<Messages> = /* @__PURE__ */ Object.assign(
  {},
  /* @__PURE__ */ Object.assign({}, errorMessages, warningMessages),
  suggestionMessages,
  conversionMessages,
);
