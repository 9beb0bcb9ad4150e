const CAPACITY = 100_000;

/** Remembers a function's answers, and starts afresh when it holds too many. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size >= CAPACITY) answers.clear();
      answers.set(key, (answer = compute(key)));
    }
    return answer;
  };
}
