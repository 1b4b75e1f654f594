// JSON as the artifacts write it.

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/**
 * Short lists of plain values on one line: a schema with a long `enum` is then a third of the size.
 */
export const compactJsonText = (value: unknown): string =>
  jsonText(value).replace(
    /\[\n +((?:"[^\n]*"|[-\d.]+)(?:,\n +(?:"[^\n]*"|[-\d.]+))*)\n *\]/g,
    (_list, items: string) => `[${items.replace(/\n +/g, ' ')}]`,
  );
