/** Ends the process with a failure, and prints the cause without a stack trace. */
export function exitWith({ message }: Error): never {
  console.error(message);
  process.exit(1);
}
