const TIME = /^(?:(?:(\d+):)?(\d+):)?(\d+(?:[.,]\d+)?)$/;

/** Of seconds, such as `3.5`, or of a clock time, such as `00:01:03,500`. */
export function millisecondsIn(text: string): number | undefined {
  const [, hours = '0', minutes = '0', seconds] = TIME.exec(text.trim()) ?? [];
  if (seconds === undefined || text.length > 30) return undefined;
  return Math.round(1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds.replace(',', '.'))));
}
