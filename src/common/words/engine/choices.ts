/** What is said of rates that jump: `if`, `step` and their like, and LaTeX's `cases`. */
export const choiceWords = {
  if: 'if',
  otherwise: 'otherwise',
  and: 'and',
  or: 'or',
  not: 'not',

  threeArguments:
    'if takes a condition and two values. Write if(t < 30, a, b), with a point in each decimal.',
  twoArguments: 'mod takes two arguments. Write mod(t, 365), with a point in each decimal.',
  noCondition:
    'A condition must stand here. Compare two formulas with <, <=, > or >=, as in t < 30.',
  tooManyParts: (limit: number) => `This condition passes the limit of ${limit} parts. Shorten it.`,
  strayCondition:
    'A comparison is not a number. Make it the condition of a choice, as in if(t < 30, 1, 0).',

  product: (name: string) =>
    `${name}(t - …) is read as the product ${name}*(t - …), and not as a function. If that is meant, write the *. For a switch, write if(t < 30, a, b).`,
  gap: 'The rows of these cases may not cover every value. The last row is used wherever no other holds. If that is not meant, add a row with “otherwise”.',
};
