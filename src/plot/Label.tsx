import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { runsOf, type Run } from '../common/label.ts';

/** Label markup as HTML. */
export function Label({ text }: { text: string }): JSX.Element {
  return useMemo(() => <>{runsOf(text).map(htmlOf)}</>, [text]);
}

function htmlOf({ text, italic, script }: Run): ComponentChild {
  const letters = italic ? <var>{text}</var> : text;
  if (script === 'none') return letters;
  return script === 'sub' ? <sub>{letters}</sub> : <sup>{letters}</sup>;
}

const BASELINE = { none: 0, sub: 3, super: -5 };

/** Label markup as the children of an SVG `<text>`. */
export function Spans({ text }: { text: string }): JSX.Element {
  return useMemo(() => <>{runsOf(text).map(svgOf)}</>, [text]);
}

function svgOf({ text, italic, script }: Run, i: number, runs: Run[]): ComponentChild {
  const dy = BASELINE[script] - BASELINE[runs[i - 1]?.script ?? 'none'];
  const classes = [italic && 'var', script !== 'none' && 'script'].filter(Boolean).join(' ');
  if (!classes && !dy) return text;
  return (
    <tspan class={classes || undefined} dy={dy || undefined}>
      {text}
    </tspan>
  );
}
