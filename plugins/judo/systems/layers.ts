// Builds a bracket's table from its layers. `r` is a round of the main bracket, from 1, and `^k`
// reorders by position XOR k. Every layer but M and S is the repechage's next.
//
//   M        the main bracket's next round
//   L r      the losers of r meet
//   P        the repechage's winners meet
//   D r      they meet the losers of r
//   T r:a/b  for each contest of r, those at the paths a and b meet
//   U r:a    the repechage's winners meet those at the path a
//   X, Y     as T and U, but each second side comes from the opposite quarter
//   S        the main bracket's winners meet the repechage's
//
// A layer may also be written out, as `W45-L44,L41-W48`.

import { oneTo, upTo } from 'agon/sdk';
import type { TableRow } from './table';

type Pair = readonly [string, string];

const pairsOf = (feeds: readonly string[]): Pair[] =>
  upTo(feeds.length / 2).map((at) => [feeds[2 * at], feeds[2 * at + 1]]);
const winners = (contests: readonly number[]): string[] => contests.map((each) => `W${each}`);
const beaten = (contest: number, path = ''): string =>
  path ? `T${contest}:${path}` : `L${contest}`;

function layerOf(layer: string, main: readonly number[][], repechage: readonly number[]): Pair[] {
  const parts = /^([A-Z])(\d?)(?:\^(\d+))?(?::(.+))?$/.exec(layer);
  if (!parts || layer.includes('-'))
    return layer.split(',').flatMap((pair) => pairsOf(pair.split('-')));
  const [, kind, number, shuffle = '0', given = ''] = parts;
  const round = main[(Number(number) || main.length) - 1];
  const paths = given.split(',').map((each) => each.split('/'));
  const other = (at: number): number => at ^ Number(shuffle);
  const crossed = round.flatMap((contest, at) =>
    paths.flatMap(([own, far]) => [beaten(contest, own), beaten(round[at ^ 2], far)]),
  );
  const climbing = (opponent: (at: number) => string): Pair[] =>
    winners(repechage).map((winner, at) => [winner, opponent(at)]);
  switch (kind) {
    case 'M':
      return pairsOf(winners(round));
    case 'L':
      return pairsOf(round.map((each) => beaten(each))).map((_, at, all) => all[other(at)]);
    case 'P':
      return pairsOf(winners(repechage));
    case 'T':
      return round.flatMap((contest) => pairsOf(paths[0].map((path) => beaten(contest, path))));
    case 'X':
      return pairsOf(crossed);
    case 'Y':
      return climbing((at) => crossed[at]);
    case 'S':
      return round.map((contest, at) => [`W${contest}`, `W${repechage[other(at)]}`]);
    default:
      return climbing((at) => beaten(round[other(at)], paths[0][0]));
  }
}

/** From the final backwards, whoever fights no more takes the next place. */
function placesOf(pairs: readonly Pair[], layers: readonly number[][]): Map<string, number> {
  const goOn = new Set(pairs.flat());
  const places = new Map<string, number>();
  let last = goOn.has(beaten(layers[0][0])) ? 3 : 7;
  for (const leaving of layers.flatMap((layer) => [winners(layer), layer.map((n) => beaten(n))])) {
    const place = places.size + 1;
    if (place > last) break;
    for (const feed of leaving) if (!goOn.has(feed)) places.set(feed, place);
    if (place === 4) last = 5;
  }
  return places;
}

export function tableOf(size: number, written: string): TableRow[] {
  const pairs = pairsOf(upTo(size).map((line) => `P${line + 1}`));
  const layers = [oneTo(size / 2)];
  const main = [...layers];
  let repechage: number[] = [];
  for (const layer of written.split(' ')) {
    const numbers = layerOf(layer, main, repechage).map((pair) => pairs.push(pair));
    layers.push(numbers);
    if (/^[MS]/.test(layer)) main.push(numbers);
    else repechage = numbers;
  }
  const final = main.find((round) => round.length === 1) ?? repechage;
  const places = placesOf(pairs, [final, ...layers.filter((each) => each !== final).reverse()]);
  return pairs.map((feeds, at) => ({
    feeds,
    places: [`W${at + 1}`, `L${at + 1}`].map((feed) => places.get(feed) ?? null),
  }));
}
