/** Texts. */
export const warningMessages = {};
