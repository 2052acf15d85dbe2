import type * as english from '../../kinds/trace-determinant.ts';

export const traceWords: typeof english.traceWords = {
  trace: 'trace $τ$',
  determinant: 'determinan $Δ$',
  stable: 'stabil',
  node: 'simpul',
  focus: 'spiral',
  parabola: '$τ^2 = 4Δ$',
  hint: 'Seret titiknya, atau gunakan tombol panah, untuk mengatur trace dan determinan.',
  roots: (values, kind) => `${kind ? `Di titik ${kind}, ` : ''}$λ$ = ${values}.`,
  summary: 'Bidang trace–determinan.',
};
