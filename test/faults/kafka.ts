import { createInterface } from 'node:readline';
import { Command } from '../harness/command.js';

/** The mock broker in kcat's library, and a reader that keeps up with it, since it holds only the last megabytes. */
export async function startKafka() {
  const broker = new Command(['kcat', ...'-C -t keepalive -b 127.0.0.1:0 -X test.mock.num.brokers=1 -E'.split(' ')]);
  const [, address] = await broker.waitFor(/replaced with (127\.0\.0\.1:\d+)/);
  const reader = new Command([
    ...['kcat', '-C', '-b', address!, '-t', 'vibe-erp.events', '-o', 'beginning', '-E', '-u', '-q'],
    ...['-X', 'allow.auto.create.topics=true'],
  ]);

  /** By id: Kafka gets each event at least once. */
  const events = new Map<string, { type: string; data: { id?: string } }>();
  const tally = { messages: 0 };
  createInterface(reader.child.stdout!).on('line', (line) => {
    const { id, type, data } = JSON.parse(line);
    events.set(id, { type, data: { id: data?.id } });
    tally.messages++;
  });

  return {
    address: address!,
    events,
    tally,
    freeze: () => broker.signal('SIGSTOP'),
    thaw: () => broker.signal('SIGCONT'),
    async stop() {
      for (const command of [reader, broker]) command.signal('SIGKILL');
      await Promise.all([reader.ended, broker.ended]);
    },
  };
}
