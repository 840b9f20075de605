/** The only source of styles that the pages' Content Security Policy allows. */
export const NONCE = 'c2FtcGxl';
