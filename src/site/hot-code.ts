// A setting of V8 that both processes of a build use.
import { setFlagsFromString } from 'node:v8';

/** A build keeps every core busy, so optimising code that runs for a moment only takes one away. */
export const optimiseOnlyHotCode = (): void =>
  setFlagsFromString('--invocation-count-for-turbofan=40000');
