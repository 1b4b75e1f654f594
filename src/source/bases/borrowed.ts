// A borrowed source is one that comes from a base. In place of a file it has a name that starts
// with its base's address, so it is the same wherever the base lay and however it was written.
export const borrowedName = (baseUri: string, name: string): string => `${baseUri}#${name}`;

/** The `base_uri` of the base that a source comes from. A project's own has none. */
export const lenderOf = (file: string): string | undefined =>
  /^(https?:\/\/[^#]*)#/.exec(file)?.[1];

export const isBorrowed = ({ file }: { file: string }): boolean => lenderOf(file) !== undefined;
