import { Language, defineLanguageFacet } from '@codemirror/language';
import { NodeType, Parser, Tree, type Input, type PartialParse } from '@lezer/common';

class FlatParser extends Parser {
  createParse({ length }: Input): PartialParse {
    const advance = (): Tree => new Tree(NodeType.none, [], [], length);
    return { advance, parsedPos: length, stoppedAt: null, stopAt: () => undefined };
  }
}

/** Stands in for the language of a query that is over a limit, which must not reach its parser. */
export const unparsed = new Language(defineLanguageFacet(), new FlatParser());
