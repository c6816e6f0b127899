// The French federation's FFF text: blocks parted by `;`, fields by `,`, and no quoting.

import { decodeText, encodeText, message, peekText, refuse, within } from 'agon/sdk';
import type { FileFormat, ImportedEntry, Player } from 'agon/sdk';
import type { Fencer, Fencing, Stage } from '../fields';
import { finalRows } from '../ranking/final';
import { asRanking } from './as-ranking';
import { dayFrom, dayText, filled, numberFrom, sexOf, WEAPON_NAMES } from './vocabulary';

const HEADER_LINES = 2;

function readFencer(text: string): ImportedEntry<Fencing>['values'] {
  const blocks = text.split(';').map((block) => block.split(',').map((field) => field.trim()));
  if (blocks[0].length < 2) refuse('file.notFencer', { text: text.slice(0, 60) });
  const [name, firstName, born = '', sex = '', nation] = blocks[0];
  const [licence, league, club, ranking = '', points = ''] = blocks[2] ?? [];
  return filled({
    name,
    firstName,
    born: dayFrom(born),
    sex: sexOf(sex),
    nation,
    licence: licence === 'X' ? '' : licence,
    league,
    club,
    ranking: numberFrom(ranking, 'Classement') || undefined,
    points: numberFrom(points, 'Points'),
  });
}

/** The format cannot quote its own separators. */
const plain = (value: string | number | undefined): string =>
  String(value ?? '').replace(/[;,]/g, ' ');

function fencerLine({ name, firstName, club, fields }: Player<Fencer>, place: number): string {
  const { born, sex, nation, licence, league, ranking } = fields;
  return [
    [name, firstName, dayText(born, '/'), sex, nation, ''],
    ['', '', ''],
    [licence, league, club, ranking, '', ''],
    [place, place === 1 ? 't' : 'p'],
  ]
    .map((block) => block.map(plain).join(','))
    .join(';');
}

/** In final order, without the excluded. A team's members each get its place. */
function writeResults(stage: Stage): string[] {
  const { event, settings } = stage;
  const { weapon, sex, category, teams } = settings;
  return [
    ['FFF', 'WIN', 'competition', event.organiser, teams ? 'equipe' : 'individuel']
      .map(plain)
      .join(';'),
    [dayText(event.date, '/'), WEAPON_NAMES[weapon], sex, category, event.name, event.name]
      .map(plain)
      .join(';'),
    ...finalRows(stage).flatMap(({ entrant: { people, player }, place }) =>
      place === null
        ? []
        : (people.length > 0 ? people : [player]).map((person) => fencerLine(person, place)),
    ),
  ];
}

export const fff: FileFormat<Fencing> = {
  id: 'fff',
  extension: '.fff',
  // The two lines of the header may be empty.
  detect: (bytes) =>
    /^\s*FFF *;|^ *\n *\n\s*[^,;\n]+,[^,;\n]*,[^;\n]*;[^;\n]*;/.test(peekText(bytes, 400)),
  read(bytes) {
    const lines = decodeText(bytes).text.split('\n');
    const start =
      Math.max(
        0,
        lines.findIndex((text) => /^\s*FFF *;/.test(text)),
      ) + HEADER_LINES;
    const entries = lines.flatMap((text, at) => {
      if (at < start || /^[\s;,]*$/.test(text)) return [];
      const line = at + 1;
      return { line, values: within(message('place.line', { line }), () => readFencer(text)) };
    });
    return { entries, asUpdate: asRanking(entries) };
  },
  write: ({ stage }) => encodeText(`${writeResults(stage).join('\r\n')}\r\n`, 'iso-8859-1'),
};
