// Colours the code of examples. Prism does it in a fraction of the time that Astro's Shiki takes.
import Prism from 'prismjs';
import 'prismjs/components/prism-json.js';
import 'prismjs/components/prism-turtle.js';
import type { ExampleForm } from './examples.ts';
import { escapedHtml } from './html.ts';

/** The kinds of token that styles/code.css has a colour for. */
const COLOURED = /^(property|string|url|number|boolean|null|keyword)$/;

/** HTML whose text is exactly `code`. Prism's own HTML would turn no-break spaces into spaces. */
export function highlightedHtml({ code, lang }: Pick<ExampleForm, 'code' | 'lang'>): string {
  let html = '';
  let start = 0;
  for (const token of Prism.tokenize(code, Prism.languages[lang] ?? {})) {
    const text = escapedHtml(code.slice(start, start + token.length));
    const isColoured = typeof token !== 'string' && COLOURED.test(token.type);
    html += isColoured ? `<span class="code-${token.type}">${text}</span>` : text;
    start += token.length;
  }

  return html;
}
