// Puts text into HTML or XML that no Astro component writes.

export const escapedHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
