/** Whether the whole text fits a pattern in which `*` is any letters and `?` is one. Never backtracks far. */
function fits(pattern: string[], text: string[]): boolean {
  let next = 0;
  let star = -1;
  let resume = 0;
  for (let at = 0; at < text.length;) {
    if (pattern[next] === '*') [star, resume] = [next++, at];
    else if (pattern[next] === '?' || pattern[next] === text[at]) [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++resume];
  }
  return pattern.slice(next).every((letter) => letter === '*');
}

/** Plain text matches anywhere in a word; with a wildcard, the pattern must fit the whole word. */
export function wordMatcher(
  pattern: string,
  lettersOf: (word: string) => string[],
): (word: string) => boolean {
  if (!/[*?]/.test(pattern)) return (word) => word.includes(pattern);
  const pieces = pattern.split(/[*?]/);
  const letters = lettersOf(pattern);
  return (word) => pieces.every((piece) => word.includes(piece)) && fits(letters, lettersOf(word));
}
