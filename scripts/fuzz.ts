// Runs the property tests with one seed after another: `npm run fuzz -- [minutes] [first seed]`.
import { spawnSync } from 'node:child_process';

const [minutes = 10, firstSeed = 2] = process.argv.slice(2).map(Number);
if (!(minutes > 0) || !Number.isInteger(firstSeed))
  throw new Error('Usage: npm run fuzz -- [minutes] [first seed]');
const SCALE = '10';

const end = Date.now() + minutes * 60_000;
for (let seed = firstSeed; Date.now() < end; seed++) {
  console.log(`PROPERTY_SEED=${seed} PROPERTY_SCALE=${SCALE}`);
  const { status } = spawnSync('npx vitest run .property.test --reporter=dot --testTimeout=0', {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, PROPERTY_SEED: String(seed), PROPERTY_SCALE: SCALE },
  });
  if (status !== 0) process.exit(1);
}
