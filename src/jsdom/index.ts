// The `kql-query-bar/testing` entry point. Importing it prepares jsdom for the bar.

import { emulateEditing } from './editing.js';
import { stubLayout } from './layout.js';

// A set-up file may serve tests without a DOM too, and a real browser needs none of this.
if (typeof document !== 'undefined' && !document.documentElement.getBoundingClientRect().width) {
  stubLayout();
  emulateEditing();
}
