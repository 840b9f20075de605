/** Texts. */
export const suggestionMessages = {};
