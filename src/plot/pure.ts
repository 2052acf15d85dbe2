import { h, type FunctionComponent } from 'preact';
import { useMemo } from 'preact/hooks';

/** A component that is rendered again only when a prop changes, without loading preact/compat. */
export const pure =
  <P extends object>(Inner: FunctionComponent<P>): FunctionComponent<P> =>
  (props) =>
    useMemo(() => h(Inner, props), Object.values(props));

/** The same object for as long as the data are the same, so that a `pure` component can rest. */
export const useSame = <T>(data: T): T => useMemo(() => data, [JSON.stringify(data)]);
