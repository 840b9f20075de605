/** Texts. */
export const conversionMessages = {};
