/** What an island holds, and the page's address may not yet, goes along to another language. */

/** Writes an island's present state into an address. */
type Writer = (address: URL) => void | Promise<void>;

const writers = new Set<Writer>();

export const carryOver = (write: Writer): void => void writers.add(write);

export async function writeStateInto(address: URL): Promise<void> {
  await Promise.all([...writers].map((write) => write(address)));
}

/**
 * Puts by, for this tab, what no address may hold. Returns false if the reader would rather stay
 * than lose it.
 */
type Keeper = () => Promise<boolean>;

let keeper: Keeper | undefined;

export const keepOnSwitch = (keep: Keeper): void => void (keeper = keep);

export const keepPrivateState = async (): Promise<boolean> => !keeper || keeper();
