import type { Lang } from '../../rules/text.ts';

type Params = Record<string, string | undefined>;

/** The parts of a lesson take their language from the address, so that the MDX need not pass it. */
export function langOf(params: Params): Lang {
  return params.lang === 'zh' ? 'zh' : 'en';
}

/** Reads from the standards, and names the lesson if that fails. */
export function inLesson<Value>(params: Params, read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`content/lessons/${params.lang}/${params.lesson}.mdx: ${reason}`, { cause });
  }
}
