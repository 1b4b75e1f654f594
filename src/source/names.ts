// Which names are safe to use in paths and IRIs.
/** A name that is safe as a file or folder on every system. */
export const isSafeName = (name: string): boolean =>
  /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]{0,99}$/u.test(name) &&
  !/^(con|prn|aux|nul|com\d|lpt\d|__proto__)$/i.test(name);
