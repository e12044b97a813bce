import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadCorpus } from '../src/corpus/load.ts';
import { isAskable, questionFrom, questionOn, type Question } from '../src/learn/drill.ts';
import { afterAnswer, NO_PROGRESS } from '../src/learn/progress.ts';
import { VERDICT_NAMES } from '../src/records/verdicts.ts';
import { checkTolerance } from '../src/rules/check-tolerance.ts';
import { SEEDED } from './support/limits.ts';

const limits = [...loadCorpus(['content']).limits.values()];

function expectSound({ kind, limit, given, reading, options, answer }: Question) {
  const result = checkTolerance({ limit, given, deviation: reading });
  if (result.status !== 'ok') return expect.fail(`${limit.id}: ${result.reason.en}`);
  for (const lang of ['zh', 'en'] as const)
    expect(new Set(options.map((option) => option[lang])).size, limit.id).toBe(options.length);
  expect(options.length).toBeGreaterThan(1);
  if (kind === 'allowed') expect(options[answer]).toEqual(result.values.allowed);
  if (kind === 'verdict') expect(options[answer]).toEqual(VERDICT_NAMES[result.values.verdict!]);
  if (kind === 'band') expect(result.steps[0]!.en).toContain(`is in the band ${options[answer]!.en}:`);
}

test('every question is answerable, and its answer agrees with checkTolerance', () => {
  const askable = limits.filter(isAskable);
  const kinds = new Set();
  const check = (limit: (typeof limits)[number], seed: string) => {
    const question = questionOn(limit, seed);
    if (question) expectSound(question);
    kinds.add(question?.kind);
    return question;
  };
  expect(askable.filter((limit) => check(limit, limit.id)).length / askable.length).toBeGreaterThan(0.99);
  fc.assert(
    fc.property(fc.constantFrom(...askable), fc.string(), (limit, seed) => void check(limit, seed)),
    { ...SEEDED, numRuns: 5000 },
  );
  expect([...kinds]).toEqual(expect.arrayContaining(['allowed', 'verdict', 'band']));
});

test('a doubtful cell is never asked', () => {
  const doubtful = limits.filter(({ notation }) => /doubtful|lost/.test(notation));
  expect(doubtful.length).toBeGreaterThan(0);
  expect(doubtful.filter((limit) => questionOn(limit, 'any'))).toEqual([]);
});

test('a seed gives the same questions again, and they lean towards the traps', () => {
  const ask = () => Array.from({ length: 200 }, (_, place) => questionFrom(limits, `class ${place}`)!);
  const questions = ask();
  expect(ask()).toEqual(questions);
  const shareOfTraps = (some: typeof limits) =>
    some.filter(({ notation }) => /min\(|max\(|;/.test(notation)).length / some.length;
  expect(shareOfTraps(questions.map(({ limit }) => limit))).toBeGreaterThan(2 * shareOfTraps(limits.filter(isAskable)));
});

test('a missed question is due later, and leaves the list once it is right', () => {
  const missed = afterAnswer(NO_PROGRESS, 'x', 's', false);
  expect(missed).toMatchObject({ asked: 1, right: 0, missed: [{ id: 'x', seed: 's', due: 4 }] });
  expect(afterAnswer(missed, 'x', 's', true)).toMatchObject({ asked: 2, right: 1, missed: [] });
});
