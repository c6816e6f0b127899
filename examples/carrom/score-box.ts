// An invented box at each board. It sends `R2 B7 25-11` until it hears the same line back.

import { Int, isOpen } from 'agon/sdk';
import type { DeviceDriver, DeviceSession } from 'agon/sdk';
import { Score } from './rules';
import type { Carrom } from './rules';

class Report extends Score {
  @Int() round!: number;
  @Int() board!: number;
}

interface Box {
  settings: object;
  data: Report;
  /** The games still to be played, for the simulator. */
  outlook: { round: number; board: number | null }[];
}

const LONGEST_LINE = 20;
const bytesOf = (line: string): Uint8Array => new TextEncoder().encode(`${line}\n`);

export const scoreBox: DeviceDriver<Carrom, Box> = {
  id: 'score-box',
  links: { serial: { baud: 9600 }, tcp: 7100 },
  data: Report,
  outlook: ({ stages: [{ rounds }] }) =>
    rounds
      .flatMap(({ games }) => games.filter(isOpen))
      .map(({ round, number }) => ({ round, board: number })),
  start(link): DeviceSession {
    let rest = '';
    return {
      receive(bytes) {
        // Bytes come in any pieces: keep what is not a whole line yet.
        const lines = (rest + new TextDecoder().decode(bytes)).split(/\r?\n/);
        rest = lines.pop()!.slice(-LONGEST_LINE);
        for (const line of lines) {
          const found = /R(\d\d?) B(\d{1,3}) (\d\d?)-(\d\d?)$/.exec(line);
          if (!found) continue;
          const [round, board, ...points] = found.slice(1).map(Number);
          link.observe({ key: found[0], subject: `${board}`, data: { round, board, points } });
          // This leaves only once the observation is on the disk.
          link.send(bytesOf(found[0]));
        }
      },
    };
  },
  simulate: (link, random) => ({
    receive: () => undefined,
    tick() {
      const game = link.outlooks[0]?.view[0];
      if (game && random.int(1, 30) === 1)
        link.send(bytesOf(`R${game.round} B${game.board} 25-${random.int(0, 24)}`));
    },
  }),
  describe: ({ board, points }) => `${board}: ${points.join('-')}`,
  proposal({ round, board, points }, [stage]) {
    const game = stage.round(round).games.find(({ number }) => number === board);
    return game ? { matchId: game.id, result: { points } } : null;
  },
};
