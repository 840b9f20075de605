// The `kql-query-bar/testing` entry point. Importing it prepares jsdom for the bar.

import { emulateEditing } from './editing.js';
import { addMissingApis } from './missing.js';

// A set-up file may serve tests without a DOM too, and a real browser needs none of this.
if (typeof document !== 'undefined' && !document.documentElement.getBoundingClientRect().width) {
  addMissingApis();
  emulateEditing();
}
