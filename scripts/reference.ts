// npm run reference: writes the manual's reference pages from the code that they describe.
import { writeFileSync } from 'node:fs';
import { referencePages } from './reference/pages.ts';

for (const [path, text] of await referencePages()) {
  writeFileSync(path, text);
}
