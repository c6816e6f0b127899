// A Rally course, sign by sign, so that two quick edits never undo each other.

import { Group, Int, List, refuse, Str } from 'agon/sdk';
import type { Editor } from '../fields';
import { SignPicture, signPictures } from '../records';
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

function stationAt({ stage }: Editor, position: number): Station {
  return stage.settings.course[position - 1] ?? refuse('course.noStation', { position });
}

const putSigns = command({ id: 'signs', on: 'stage', input: Signs }, (editor, _, input) => {
  const { course } = editor.stage.settings;
  const { signs, position } = input;
  if (position) stationAt(editor, position);
  editor.updateSettings({
    course: course.toSpliced(
      position ? position - 1 : course.length,
      1,
      ...readStations(editor, signs),
    ),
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
