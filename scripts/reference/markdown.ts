// The little Markdown that the reference pages need.

const row = (cells: string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

export const table = (headings: string[], rows: string[][]): string =>
  [headings, headings.map(() => '---'), ...rows].map(row).join('\n');

export const linkTo = (heading: string, words = heading): string =>
  `[${words}](#${heading.toLowerCase().replaceAll(' ', '-')})`;
