// A club list, and the entries as a table that another event can import.

import { decodeText, Flag, Int, List, message, peekText, refuse, tidy, within } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import { categoriesOf } from '../categories/categories';
import type { Judo } from '../fields';

const CLUB_LINE = /^([^=>;\t]+)(?:=([^=>]*))?(?:>([^=>]*))?$/;
/** A table may begin with `sep=;`, which names its separator. */
const FIRST_LINE = /^(?!"?sep=)[^=>;,\t<]+(=[^=>;\t]+(>[^=>]*)?|>[^=>;\t]+)$/i;

/** JudoShiai's `Name=ABBR>Town`, where either of the last two may be missing. */
export const clubList: FileFormat<Judo> = {
  id: 'clubs',
  extension: '.txt',
  detect: (bytes) => FIRST_LINE.test(peekText(bytes, 400).trim().split('\n')[0]),
  read(bytes) {
    const clubs = decodeText(bytes)
      .text.split('\n')
      .map(tidy)
      .flatMap((line, at) => {
        if (!line) return [];
        const [, name, abbreviation = '', town = ''] = within(
          message('place.line', { line: at + 1 }),
          () => CLUB_LINE.exec(line) ?? refuse('clubs.unreadable', { line }),
        );
        return { name, abbreviation, town };
      });
    return { entries: [], records: { clubs } };
  },
};

class CopyOptions {
  @Flag() everyCompetition = true;
  @List(Int({ min: 1 })) onlyNumbers: number[] = [];
  @Flag() withCategories = false;
  @Flag() withWeights = false;
}

export const entryCopy: FileFormat<Judo, CopyOptions> = {
  id: 'entries',
  extension: '.xlsx',
  options: CopyOptions,
  sheet({ stage, options: { everyCompetition, onlyNumbers, withCategories, withWeights } }) {
    const rows = (everyCompetition ? categoriesOf(stage) : [stage]).flatMap(
      ({ entrants, competition }) =>
        entrants
          .filter(({ number }) => onlyNumbers.length === 0 || onlyNumbers.includes(number ?? 0))
          .map(({ player: { name, firstName, club, fields: own }, fields }) => [
            ...[
              name,
              firstName,
              club,
              own.country,
              own.born ?? '',
              own.sex ?? '',
              own.grade,
              own.licence,
            ],
            fields.entered,
            withWeights ? (fields.weight ?? '') : '',
            withCategories ? competition.name : '',
          ]),
    );
    const head = 'name firstName club country born sex grade licence entered weight competition';
    return [head.split(' '), ...rows];
  },
};
