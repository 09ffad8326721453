import { amount, atMost, median, type Figure } from '../figures.js';
import { Server } from '../server.js';

const STARTS = 3;

/** From the command to the ready line. The median leaves out a first start, which makes the database. */
export async function measureStart(folder: string): Promise<Figure[]> {
  const times = [];
  for (let run = 0; run < STARTS; run++) times.push(await Server.during(folder, (server) => server.startMs));
  const seconds = median(times) / 1000;
  return [
    { measure: 'start: server and database ready', ours: amount(seconds, ' s'), floor: atMost(seconds, 5, ' s') },
  ];
}
