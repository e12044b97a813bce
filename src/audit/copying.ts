/** Finds wording carried over from a standard. Only Chinese characters count, so punctuation and figures cannot hide a run. */

export const RUN = 20;

function characters(text: string): string {
  return text.replace(/《[^》]*》/g, '').replace(/\P{Script=Han}/gu, '');
}

function runsOf(text: string): string[] {
  return Array.from({ length: Math.max(text.length - RUN + 1, 0) }, (_, at) => text.slice(at, at + RUN));
}

/** Returns a function that gives the stretches of a note which repeat `original`. */
export function copyDetector(original: string): (note: string) => string[] {
  const known = new Set(runsOf(characters(original)));
  return (note) => {
    const repeated: string[] = [];
    let last = -2;
    runsOf(characters(note)).forEach((run, at) => {
      if (!known.has(run)) return;
      repeated.push(at === last + 1 ? `${repeated.pop()}${run.at(-1)}` : run);
      last = at;
    });
    return repeated;
  };
}
