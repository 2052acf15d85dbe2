import { nameLabel } from '../../../common/label.ts';
import { formatNumber, joinItems } from '../../../common/numbers.ts';
import { simulationWords as words } from '../../../common/words/kinds/simulation.ts';
import { fateOf } from '../../../numerics/analysis/fate.ts';
import { lastEventTime, withoutEvents } from '../../../numerics/events/schedule.ts';
import { stateAt } from '../../../numerics/ode/path.ts';
import { simulate } from '../../../numerics/ode/simulate.ts';
import { equilibriaOf } from '../../helpers/equilibria.ts';
import { breachesOf, type Breach } from './breaches.ts';
import { periodFrom } from './period.ts';
import { MAX_STEPS, type Drawn } from './runs.ts';

/** No more than this many levels fit in the line under a plot. */
const MOST_LEVELS = 5;

export interface Outlook {
  status: string;
  /** The equilibrium being approached, by compartment. */
  levels?: Record<string, number>;
  /** In order of time. From the first of them, the run means nothing. */
  breaches?: Breach[];
}

const tell = ({ name, level, t }: Breach): string =>
  level
    ? words.passes(nameLabel(name), formatNumber(level), formatNumber(t))
    : words.negative(nameLabel(name), formatNumber(t));

/** The run up to its last event at least, and the problem that is left: events may change a total. */
function pastEvents({ problem, run }: Drawn): Pick<Drawn, 'problem' | 'run'> {
  if (!problem.system.events || !problem.system.autonomous || run.failure) return { problem, run };
  const until = lastEventTime(problem);
  const whole =
    until > run.end ? simulate(problem, { until, samples: 2, maxSteps: MAX_STEPS }) : run;
  const x0 = whole.failure ? problem.x0 : stateAt(whole, until);
  return { problem: withoutEvents({ ...problem, x0 }), run: whole };
}

/** What becomes of a run, told for the compartments that are on show. */
export function outlookOf(drawn: Drawn, shown: string[]): Outlook {
  const breaches = breachesOf(drawn.problem, drawn.run);
  if (breaches.length) return { status: breaches.map(tell).join(' '), breaches };
  const { problem, run } = pastEvents(drawn);
  if (run.failure) return { status: words.fails(formatNumber(run.end)) };

  const found = fateOf(problem, run.state, run.end, equilibriaOf(problem));
  if (found.fate === 'nothing-stable' || found.fate === 'unsettled') {
    const period = periodFrom(problem, run.state, run.end);
    if (period) return { status: words.cycles(formatNumber(period, { digits: 3 })) };
  }
  switch (found.fate) {
    case 'nothing-stable':
      return { status: words.nothingStable };
    case 'no-equilibria':
      return {
        status: problem.system.autonomousBetweenEvents ? words.eventsRecur : words.noEquilibria,
      };
    case 'unsettled':
    case 'fails':
      return { status: words[found.fate](formatNumber(found.t, { digits: 2 })) };
    case 'settles': {
      const { compartments, infected } = problem.system;
      const all = compartments
        .map(({ name }, i) => [name, found.state[i]] as const)
        .filter((_, i) => !found.equilibrium.growing.includes(i));
      const onShow = all.filter(([name]) => shown.includes(name));
      const told = (onShow.length ? onShow : all)
        .slice(0, MOST_LEVELS)
        .map(([name, level]) => `${nameLabel(name)}\u00a0=\u00a0${formatNumber(level)}`);
      const kind = words.kinds[infected.length ? found.equilibrium.kind : 'plain'];
      return { status: words.settles(kind, joinItems(told)), levels: Object.fromEntries(all) };
    }
  }
}
