/** Every component that an .mdx file can use with no import. Each is also given its `place`. */
export { default as Algebra } from './blocks/Algebra.astro';
export { default as Cite } from './blocks/Cite.astro';
export { default as Correct } from './blocks/Correct.astro';
export { default as English } from './blocks/English.astro';
export { default as Equation } from './blocks/Equation.astro';
export { default as Erratum } from './blocks/Erratum.astro';
export { default as Heading } from './blocks/Heading.astro';
export { default as Notice } from './blocks/Notice.astro';
export { default as Objectives } from './blocks/Objectives.astro';
export { default as Plate } from './blocks/Plate.astro';
export { default as Printed } from './blocks/Printed.astro';
export { default as Proof } from './blocks/Proof.astro';
export { default as Ref } from './blocks/Ref.astro';
export { default as Remark } from './blocks/Remark.astro';
export { default as Route } from './blocks/Route.astro';
export {
  default as Corollary,
  default as Definition,
  default as Example,
  default as Lemma,
  default as Proposition,
  default as Theorem,
} from './blocks/Statement.astro';
export { default as Summary } from './blocks/Summary.astro';
export { default as Table } from './blocks/Table.astro';
export { default as Term } from './blocks/Term.astro';

export { default as ModelComparison } from './atlas/ModelComparison.astro';

export { default as Figure } from './figure/Figure.astro';
export { default as Figures } from './figure/Figures.astro';

export { default as Bibliography } from './lists/Bibliography.astro';
export { default as Contents } from './lists/Contents.astro';
export { default as Errata } from './lists/Errata.astro';
export { default as Glossary } from './lists/Glossary.astro';
export { default as HowToCite } from './lists/HowToCite.astro';

export { default as Claim } from './claims/Claim.astro';
export { default as ClosedForm } from './claims/ClosedForm.astro';
export { default as Equations } from './claims/Equations.astro';
export { default as Formula } from './claims/Formula.astro';
export { default as ModelSource } from './claims/ModelSource.astro';
export { default as Num } from './claims/Num.astro';
export { default as Parameters } from './claims/Parameters.astro';

export { default as Answer } from './exercises/Answer.astro';
export { default as Exercise } from './exercises/Exercise.astro';
export { default as Hint } from './exercises/Hint.astro';
export { default as Mistake } from './exercises/Mistake.astro';
export { default as Solution } from './exercises/Solution.astro';

export { default as Choose } from './predict/Choose.astro';
export { default as Guess } from './predict/Guess.astro';
export { default as Option } from './predict/Option.astro';
export { default as Predict } from './predict/Predict.astro';
export { default as Sketch } from './predict/Sketch.astro';
