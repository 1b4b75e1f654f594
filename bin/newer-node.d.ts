// The types of newer-node.js.
export const PINNED: string;
export const isTooOld: boolean;
export const NO_NEWER_NODE: string;
export function findNewerNode(): string | undefined;
