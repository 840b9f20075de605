import { parseDate } from './date-format.js';
import type { WrittenDate } from './date.js';

/** Years, months, weeks, days, hours (in either case), minutes and seconds. */
export type DateUnit = 'y' | 'M' | 'w' | 'd' | 'h' | 'H' | 'm' | 's';

/** One step of date math: it adds `amount` units, or without an amount rounds to the unit. */
export interface DateStep {
  unit: DateUnit;
  amount?: number;
}

/** What a query may give for a date. */
export interface DateMath {
  anchor: WrittenDate | 'now';
  steps: DateStep[];
}

const STEP = /(?:([+-])(\d*)|\/(?:0*1)?)([yMwdhHms])/gy;
const LARGEST_AMOUNT = 2 ** 31 - 1;

/** Reads a date, `now-1d/d` or `2024-01-31||+1M`. Gives nothing for what the engine rejects. */
export function parseDateMath(text: string, format?: string): DateMath | undefined {
  const isNow = text.startsWith('now');
  const bars = text.indexOf('||');
  const date = isNow ? 'now' : parseDate(bars < 0 ? text : text.slice(0, bars), format);
  if (!date) return undefined;
  if (!isNow && bars < 0) return { anchor: date, steps: [] };

  const math = text.slice(isNow ? 'now'.length : bars + '||'.length);
  const steps: DateStep[] = [];
  let length = 0;
  for (const [step, sign, digits, unit] of math.matchAll(STEP)) {
    if (Number(digits) > LARGEST_AMOUNT) return undefined;
    steps.push({ unit: unit as DateUnit, ...(sign && { amount: Number(sign + (digits || '1')) }) });
    length += step.length;
  }
  // Before `||`, missing time parts are never rounded up.
  const anchor = date === 'now' ? date : { ...date, slack: 0 };
  return length === math.length ? { anchor, steps } : undefined;
}
