// Mixes colours, and measures their contrast as WCAG 2 does.
/** What WCAG's level AA asks of text. */
export const LEAST_CONTRAST = 4.5;

function channelsOf(colour: string): number[] {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [1, 3, 5].map((start) => parseInt(digits.slice(start, start + 2), 16));
}

/** `share` of the first colour, and the rest of the second. */
export function mixed(colour: string, other: string, share: number): string {
  const others = channelsOf(other);
  const channels = channelsOf(colour).map((value, index) =>
    Math.round(value * share + (others[index] ?? 0) * (1 - share)),
  );
  return `#${Buffer.from(channels).toString('hex')}`;
}

function luminanceOf(colour: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrastOf(colour: string, other: string): number {
  const both = [colour, other].map((one) => luminanceOf(one) + 0.05);
  return Math.max(...both) / Math.min(...both);
}
