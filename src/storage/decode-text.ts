type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** JSON, NDJSON and CSV start with an ASCII character, so UTF-16 shows even without its mark. */
function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The number of the first line that has bytes which are not valid in the encoding. */
function firstBadLine(bytes: Uint8Array, encoding: Encoding): number {
  const text = new TextDecoder(encoding).decode(bytes);
  return text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
}

/**
 * Reads the bytes of a text file as UTF-8 or UTF-16, without the byte-order mark. `File.text()`
 * knows only UTF-8, while Windows PowerShell and Notepad also write UTF-16.
 *
 * @throws {TypeError} for any other encoding, where a guess would silently change the text.
 */
export function decodeText(content: ArrayBuffer | Uint8Array): string {
  const bytes = new Uint8Array(content);
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = firstBadLine(bytes, encoding);
    throw new TypeError(
      `Line ${line} is not valid ${encoding.toUpperCase()} text. Save the file as UTF-8.`,
      { cause },
    );
  }
  if (text.slice(0, 4).includes('\0')) {
    throw new TypeError('The file is neither UTF-8 nor UTF-16 text. Save it as UTF-8.');
  }
  return text;
}
