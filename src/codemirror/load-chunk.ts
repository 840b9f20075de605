/** How Chromium and Firefox name the script that they could not fetch. */
const FAILED_SCRIPT = /dynamically imported module: (https?:\S+)$/;

const failures = new Map<string, number>();

/**
 * Runs an `import()` that can be tried again, and gives one of its exports. Firefox and older
 * versions of Chromium never fetch a failed address anew, so a later try adds a parameter to it.
 */
export async function loadChunk<Module extends object, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): Promise<Module[Name]> {
  try {
    return (await load())[name];
  } catch (error) {
    const address = FAILED_SCRIPT.exec(String(error))?.[1];
    if (!address) throw error;
    const count = failures.get(address) ?? 0;
    failures.set(address, count + 1);
    if (!count) throw error;
    const fresh = new URL(address);
    fresh.searchParams.set('retry', String(count));
    const module: Module = await import(/* @vite-ignore */ /* webpackIgnore: true */ fresh.href);
    // The script that failed may be one that the chunk imports.
    if (!(name in module)) throw error;
    return module[name];
  }
}
