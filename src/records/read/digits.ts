// Tells when a whole number is too long for JSON to keep.

/** Whether a whole number would be written with other digits than were typed. */
export function losesDigits(typed: string): boolean {
  return (
    /^[-+]?\d{16,}$/.test(typed) &&
    Number(typed).toLocaleString('en', { useGrouping: false }) !== String(BigInt(typed))
  );
}
