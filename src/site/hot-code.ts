// A setting of V8 for `check`, and for both processes of a build.
import { setFlagsFromString } from 'node:v8';

/**
 * Most of their code runs for a moment only, and optimising that costs more than it saves.
 * The first count is of a function's calls, and the second of a loop's turns.
 */
export function optimiseOnlyHotCode(): void {
  setFlagsFromString('--invocation-count-for-turbofan=400000');
  setFlagsFromString('--invocation-count-for-osr=20000');
}
