import fc from 'fast-check';

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

/** Checks a property with a fixed seed. `npm run fuzz` varies the seed and scales the runs up. */
export function holds<Inputs>(property: fc.IProperty<Inputs>, runs = 1000): void {
  fc.assert(property, { seed, numRuns: runs * scale });
}
