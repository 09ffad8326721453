import { toError } from '../guest/current-call.js';
import { encode, sizeOf } from '../guest/wire.js';
import type { HostCall } from './host-call.js';

interface Entry {
  readonly args: string;
  /** Returns or throws what the host call did. */
  repeat: () => unknown;
  hadBlock: boolean;
}

const MAX_RECORDED_BYTES = 64 * 1024 * 1024;

/**
 * The answers that `start` got in a plug-in's first instance. Later instances are given these again, so they reach the
 * same state while what `start` does to the world happens once.
 */
export class StartRecording {
  private readonly entriesByName = new Map<string, Entry[]>();
  private bytes = 0;

  record(hostCall: HostCall): HostCall {
    const run: HostCall['run'] = (name, args, caller) => {
      const entry = this.add(name, args);
      const keep = (value: unknown) => {
        this.count(sizeOf(encode(value)));
        entry.repeat = () => value;
        return value;
      };
      const keepError = (error: unknown) => {
        entry.repeat = () => {
          throw toError(error);
        };
        return entry.repeat();
      };
      const runBlock = () => {
        entry.hadBlock = true;
        return caller.runBlock();
      };
      try {
        const result = hostCall.run(name, args, { ...caller, runBlock });
        return result instanceof Promise ? result.then(keep).catch(keepError) : keep(result);
      } catch (error) {
        return keepError(error);
      }
    };
    return { kind: hostCall.kind, run };
  }

  /** Returns what turns a host call into its replay, for one further instance. */
  replayer(): (hostCall: HostCall) => HostCall {
    const unused = new Map([...this.entriesByName].map(([name, entries]) => [name, [...entries]]));
    const run: HostCall['run'] = (name, args, caller) => {
      const entries = unused.get(name) ?? [];
      const { json } = encode(args);
      // Arguments may differ by a time or a random id; then the order decides.
      const index = entries.findIndex((entry) => entry.args === json);
      const [entry] = entries.splice(Math.max(index, 0), 1);
      if (!entry) throw new Error(`start() must do the same each time it runs, but this time also called ${name}.`);
      return entry.hadBlock ? caller.runBlock().then(entry.repeat) : entry.repeat();
    };
    return ({ kind }) => ({ kind: kind === 'immediate' ? kind : 'queued', run });
  }

  private add(name: string, args: unknown): Entry {
    const entry: Entry = { args: encode(args).json, repeat: () => undefined, hadBlock: false };
    this.count(entry.args.length);
    const entries = this.entriesByName.get(name) ?? [];
    entries.push(entry);
    this.entriesByName.set(name, entries);
    return entry;
  }

  private count(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > MAX_RECORDED_BYTES) {
      throw new RangeError(`start() may exchange at most ${MAX_RECORDED_BYTES / 2 ** 20} MB with the host.`);
    }
  }
}
