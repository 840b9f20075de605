import { conversionMessages } from './conversion.js';
import { descriptionMessages } from './description.js';
import { diagnosisMessages } from './diagnosis.js';
import { errorMessages } from './errors.js';
import { exportMessages } from './export.js';
import { matchingMessages } from './matching.js';
import type { Messages } from './messages.js';
import { policyMessages } from './policy.js';
import { suggestionMessages } from './suggestions.js';
import { warningMessages } from './warnings.js';

/** The English of every text that the `messages` option can replace. */
export const defaultMessages: Readonly<Required<Messages>> = /* @__PURE__ */ (() => ({
  ...errorMessages,
  ...warningMessages,
  ...policyMessages,
  ...suggestionMessages,
  ...matchingMessages,
  ...conversionMessages,
  ...diagnosisMessages,
  ...descriptionMessages,
  ...exportMessages,
}))();
