import Calculation from './Calculation.astro';
import Calculator from './Calculator.astro';
import Cite from './Cite.astro';
import Example from './Example.astro';
import Limit from './Limit.astro';
import Limits from './Limits.astro';
import Question from './Question.astro';
import Requirement from './Requirement.astro';
import Scopes from './Scopes.astro';
import Sketch from './Sketch.astro';
import Slider from './Slider.astro';
import Table from './Table.astro';
import Why from './Why.astro';

/** Handed to every lesson, so that the MDX has no imports. */
export const PARTS = {
  Calculation,
  Calculator,
  Cite,
  Example,
  Limit,
  Limits,
  Question,
  Requirement,
  Scopes,
  Sketch,
  Slider,
  Table,
  Why,
};
