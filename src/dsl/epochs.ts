// An epoch is the same instant in every zone, but OpenSearch and Elasticsearch 7 shift it by a
// query's `time_zone`. So the zone is left out where nothing needs it, and otherwise the epoch is
// written as a date in UTC.

import type { FieldIndex } from '../index-pattern/field-index.js';
import type { Field } from '../index-pattern/index-pattern.js';
import type { Literal, QueryNode } from '../query/ast.js';
import { applyChanges, type Change } from '../query/change.js';
import { visit, type Scope } from '../query/visit.js';
import { sourceOf } from '../syntax/text.js';
import { DEFAULT_DATE_FORMAT, parseDate } from '../values/date-format.js';
import { parseDateMath } from '../values/date-math.js';
import { zoneName } from '../values/time-zone.js';

/** A value that starts with an epoch. */
interface Epoch {
  /** The same instant in ISO 8601. */
  iso: string;
  /** What follows it, such as `||/d`. Date math needs the zone. */
  math: string;
}

function epochIn(value: unknown, format: string | undefined): Epoch | undefined {
  const [, digits, math = ''] = /^(-?[\d.]+)(\|\|.*)?$/.exec(String(value)) ?? [];
  const date = digits === undefined ? undefined : parseDate(digits, format);
  const iso = date?.isEpoch && new Date(date.clock).toJSON();
  // Without its milliseconds, a count of seconds is still rounded up.
  return iso ? { iso: date.slack ? iso.replace('.000', '') : iso, math } : undefined;
}

const readsAsUtc = ({ iso }: Epoch, format: string | undefined): boolean =>
  parseDate(iso, format)?.zone === 'Z';

/** The body of a `range` query on dates in a format, with a time zone. */
export function rangeInZone<Ends extends object>(
  range: Ends,
  timeZone: string,
  format = DEFAULT_DATE_FORMAT,
): Ends {
  const ends = Object.entries(range).filter(
    ([key, end]) => /^[gl]te?$/.test(key) && end !== undefined && end !== null,
  );
  const epochs = ends.flatMap(([key, end]) => {
    const epoch = epochIn(end, format);
    return epoch ? { key, ...epoch } : [];
  });
  if (epochs.length === ends.length && epochs.every(({ math }) => !math)) return range;
  return {
    ...range,
    ...Object.fromEntries(epochs.map(({ key, iso, math }) => [key, iso + math])),
    ...(!epochs.every((epoch) => readsAsUtc(epoch, format)) && {
      format: `${format}||strict_date_optional_time`,
    }),
    time_zone: zoneName(timeZone),
  };
}

/** In a field of unknown type, a number of this size may be an epoch. */
const MAY_BE_EPOCH = /^-?\d{10,}$/;

/** The text of a Lucene query with a time zone, and that zone if the text needs it. */
export function luceneInZone(
  ast: QueryNode,
  text: string,
  timeZone: string,
  index: FieldIndex,
  defaultField?: string,
): { query: string; time_zone?: string } {
  const changes: Change[] = [];
  let hasEpoch = false;
  let needsZone = false;

  function readIn(field: Field | undefined, value: Literal): void {
    if (field && field.type !== 'date') return;
    const format = field?.dateFormat;
    const epoch = epochIn(value.text, format);
    hasEpoch ||= field ? epoch !== undefined : MAY_BE_EPOCH.test(value.text);
    needsZone ||= epoch ? epoch.math !== '' : field !== undefined || !!parseDateMath(value.text);
    const digits = /\\?-?[\d.]+/.exec(sourceOf(text, value));
    if (!field || !epoch || !digits || !readsAsUtc(epoch, format)) return;
    const from = value.from + digits.index;
    changes.push({
      from,
      to: from + digits[0].length,
      insert: epoch.iso.replace(/:|^[+-]/g, '\\$&'),
    });
  }

  function read(value: Literal, { clause }: Scope): void {
    const name = clause?.field.text ?? defaultField;
    readIn(name === undefined ? undefined : index.get(name), value);
  }

  visit(ast, {
    // The engines apply no zone to a phrase.
    term: ({ value }, scope) => value.quoted || value.pattern || read(value, scope),
    range({ lower, upper }, scope) {
      for (const bound of [lower, upper]) if (bound) read(bound.value, scope);
    },
  });
  if (hasEpoch && !needsZone) return { query: text };
  return { time_zone: zoneName(timeZone), query: applyChanges(text, changes) };
}
