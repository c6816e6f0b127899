// A Rally course, sign by sign, so that two quick edits never undo each other.

import { Group, Int, List, refuse, Str } from 'agon/sdk';
import type { Editor } from '../fields';
import { ownSigns, SignPicture, signPictures } from '../records';
import { catalogueOf, readSign, signsOf } from '../rules/course';
import type { Station } from '../settings';
import { command } from './command';

class Signs {
  /** Numbers, or one number and its text. */
  @Str({ hidden: true, maxLength: 400 }) signs = '';
  /** The station that they replace, from 1; by default they go to the end. */
  @Int({ min: 1, hidden: true, optional: true }) position?: number;
}

class StationMove {
  @Int({ min: 1, hidden: true }) position!: number;
  @Int({ min: 1, hidden: true }) to!: number;
}

class Pictures {
  @List(Group(SignPicture), { max: 200, hidden: true }) pictures!: SignPicture[];
}

function readStations({ stage }: Editor, typed: string): Station[] {
  const [first, ...rest] = typed.split(/[\s,;]+/).filter(Boolean);
  if (!first) return [];
  if (rest.some((word) => /\p{L}{2}/u.test(word)))
    return [{ sign: readSign(first), text: typed.replace(/^\S+\s*/, '') }];
  const known = signsOf(stage, catalogueOf(stage));
  return [first, ...rest].map(readSign).map((sign) => {
    if (!known.has(sign.slice(0, 3))) refuse('course.unknown', { sign });
    return { sign, text: '' };
  });
}

/** No list of the 2022 signs is shipped, so each one typed with its text is kept for the next course. */
function learnt(editor: Editor, station: Station): Station {
  const [number, catalogue] = [station.sign.slice(0, 3), catalogueOf(editor.stage)];
  if (catalogue !== 'vdh2022' || signsOf(editor.stage, catalogue).has(number)) return station;
  editor.putRecord(ownSigns, { number, title: station.text, catalogue });
  return { ...station, text: '' };
}

function stationAt({ stage }: Editor, position: number): Station {
  return stage.settings.course[position - 1] ?? refuse('course.noStation', { position });
}

const putSigns = command({ id: 'signs', on: 'stage', input: Signs }, (editor, _, input) => {
  const { course } = editor.stage.settings;
  const { signs, position } = input;
  if (position) stationAt(editor, position);
  const stations = readStations(editor, signs).map((station) => learnt(editor, station));
  editor.updateSettings({
    course: course.toSpliced(position ? position - 1 : course.length, 1, ...stations),
    courseCatalogue: catalogueOf(editor.stage),
  });
});

const moveSign = command(
  { id: 'moveSign', on: 'stage', input: StationMove },
  (editor, _, { position, to }) => {
    const rest = editor.stage.settings.course.toSpliced(position - 1, 1);
    editor.updateSettings({ course: rest.toSpliced(to - 1, 0, stationAt(editor, position)) });
  },
);

const clearCourse = command({ id: 'clearCourse', on: 'stage' }, (editor) =>
  editor.updateSettings({ course: [] }),
);

const setPictures = command(
  { id: 'pictures', on: 'stage', input: Pictures },
  (editor, _, input) => {
    const catalogue = catalogueOf(editor.stage);
    for (const picture of input.pictures) {
      const old = editor.stage
        .records(signPictures)
        .find(({ fields }) => fields.number === picture.number && fields.catalogue === catalogue);
      editor.putRecord(signPictures, { ...picture, catalogue }, old?.id);
    }
  },
);

export const courseCommands = [putSigns, moveSign, clearCourse, setPictures];
