/** A trainee's record, which stays on the device. */
import * as z from 'zod/mini';

const KEY = 'steelrule:drill';
/** A question that was missed comes back after this many others. */
const RETURN_AFTER = 3;
const MOST_KEPT = 200;

const schema = z.object({
  version: z.literal(1),
  asked: z.number(),
  right: z.number(),
  /** `due` is the value of `asked` at which it comes back. */
  missed: z.array(z.object({ id: z.string(), seed: z.string(), due: z.number() })),
});

export type Progress = z.infer<typeof schema>;

export const NO_PROGRESS: Progress = { version: 1, asked: 0, right: 0, missed: [] };

export function afterAnswer({ asked, right, missed }: Progress, id: string, seed: string, isRight: boolean): Progress {
  const others = missed.filter((miss) => miss.id !== id || miss.seed !== seed);
  const again = isRight ? [] : [{ id, seed, due: asked + 1 + RETURN_AFTER }];
  return {
    version: 1,
    asked: asked + 1,
    right: right + Number(isRight),
    missed: [...others, ...again].slice(-MOST_KEPT),
  };
}

/** Nothing where storage is blocked, or holds what this release cannot read. */
export function loadProgress(): Progress | undefined {
  try {
    const raw = localStorage.getItem(KEY);
    return raw === null ? NO_PROGRESS : schema.parse(JSON.parse(raw));
  } catch {
    return undefined;
  }
}

/** Says whether it was kept. A record that cannot be read is not written over. */
export function saveProgress(progress: Progress): boolean {
  if (!loadProgress()) return false;
  try {
    localStorage.setItem(KEY, JSON.stringify(progress));
    return true;
  } catch {
    return false;
  }
}
