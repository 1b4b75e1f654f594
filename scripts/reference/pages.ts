// The generated pages of the manual, by path.
import { format, resolveConfig } from 'prettier';
import { codesPage } from './codes-page.ts';
import { keysPage } from './keys-page.ts';

const PAGES = { 'docs/reference/keys.md': keysPage, 'docs/reference/codes.md': codesPage };
const NOTICE = '<!-- Written by `npm run reference`. Change the code, not this page. -->';

export async function referencePages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const [path, page] of Object.entries(PAGES)) {
    const style = { ...(await resolveConfig(path)), filepath: path };
    pages.set(path, await format(`${NOTICE}\n\n${page()}`, style));
  }

  return pages;
}
