// IOF XML 3.0: entries in, start list and results out.

import { elementsAt, readXml, writeXml, xmlRootName } from 'agon/sdk';
import type { ExportContext, FileFormat, XmlElement } from 'agon/sdk';
import type { Ardf } from '../fields';
import { isoMoment } from '../race/clock';
import type { Status } from '../race/evaluation';
import { categoryLists } from '../race/places';
import type { Placed } from '../race/places';
import { raceOf } from '../race/race';
import type { Run } from '../race/runs';
import { definedOnly, readNumber } from './imported-race';

const STATUSES: Readonly<Record<Status, string>> = {
  OK: 'OK',
  OVT: 'OverTime',
  MP: 'MissingPunch',
  NOF: 'MissingPunch',
  ERR: 'Finished',
  OUT: 'Active',
  DNF: 'DidNotFinish',
  SPW: 'SportingWithdrawal',
  DSQ: 'Disqualified',
  DNS: 'DidNotStart',
};

const node = (name: string, ...children: XmlElement[][]): XmlElement[] => [
  { name, attributes: {}, children: children.flat() },
];

/** Nothing where there is no value. */
function leaf(
  name: string,
  value: string | number | null | undefined,
  attributes = {},
): XmlElement[] {
  return value === null || value === undefined
    ? []
    : [{ name, attributes, children: [], text: String(value) }];
}

function person({ entrant: { player, club } }: Run): XmlElement[] {
  const name = node('Name', leaf('Family', player.name), leaf('Given', player.firstName));
  return [
    ...node('Person', leaf('Id', player.fields.licence), name),
    ...(club ? node('Organisation', leaf('Name', club)) : []),
  ];
}

const moment = (name: string, date: string, at: number | null): XmlElement[] =>
  at === null ? [] : leaf(name, isoMoment(date, at));

/** `kind` is Start or Result, from which the standard builds its element names. */
function list(
  { stage, now }: ExportContext<Ardf>,
  kind: string,
  body: (row: Placed, date: string) => XmlElement[][],
): Uint8Array {
  const { date } = raceOf(stage);
  const classes = categoryLists(stage).flatMap(({ course, rows }) => {
    const ordered =
      kind === 'Start'
        ? rows.toSorted((a, b) => (a.item.listed ?? 0) - (b.item.listed ?? 0))
        : rows;
    const people = ordered.map((row) => {
      const { number, fields } = row.item.entrant;
      const own = node(
        kind,
        leaf('BibNumber', number),
        ...body(row, date),
        leaf('ControlCard', fields.card),
      );
      return node(`Person${kind}`, person(row.item), own);
    });
    return node(`Class${kind}`, node('Class', leaf('Name', course.category.name)), ...people);
  });
  const event = node(
    'Event',
    leaf('Name', stage.event.name),
    node('StartTime', leaf('Date', date)),
  );
  const attributes = {
    xmlns: 'http://www.orienteering.org/datastandard/3.0',
    iofVersion: '3.0',
    createTime: now,
    creator: 'Agon',
  };
  return writeXml({ name: `${kind}List`, attributes, children: [...event, ...classes] });
}

function result({ item: run, place }: Placed, date: string): XmlElement[][] {
  const splits = run.route
    .filter(
      ({ control, mark }) => control && run.counted.has(control) && mark !== '+' && mark !== '?',
    )
    .map(({ code, at }) =>
      node(
        'SplitTime',
        leaf('ControlCode', code),
        leaf('Time', at === null || run.start === null ? null : at - run.start),
      ),
    );
  return [
    moment('StartTime', date, run.start),
    moment('FinishTime', date, run.finish),
    leaf('Time', run.time),
    leaf('Position', place),
    leaf('Status', run.status === 'OK' && !run.competes ? 'NotCompeting' : STATUSES[run.status]),
    leaf('Score', run.count, { type: 'Foxes' }),
    ...splits,
  ];
}

const textAt = (element: XmlElement, path: string): string | undefined =>
  elementsAt(element, path).at(0)?.text?.trim() || undefined;

export const iofEntries: FileFormat<Ardf> = {
  id: 'iof-entries',
  extension: '.xml',
  detect: (bytes) => xmlRootName(bytes) === 'EntryList',
  read(bytes) {
    const root = readXml(bytes);
    const entries = elementsAt(root, 'PersonEntry').map((entry) => ({
      line: entry.line,
      values: definedOnly({
        name: textAt(entry, 'Person/Name/Family'),
        firstName: textAt(entry, 'Person/Name/Given'),
        birthYear: readNumber(textAt(entry, 'Person/BirthDate')?.slice(0, 4)),
        club: textAt(entry, 'Organisation/Name'),
        category: textAt(entry, 'Class/Name'),
        card: readNumber(textAt(entry, 'ControlCard')),
      }),
    }));
    const date = textAt(root, 'Event/StartTime/Date')?.slice(0, 10);
    return { details: definedOnly({ name: textAt(root, 'Event/Name'), date }), entries };
  },
};

export const iofStarts: FileFormat<Ardf> = {
  id: 'iof-starts',
  extension: '.xml',
  write: (context) =>
    list(context, 'Start', ({ item }, date) => [moment('StartTime', date, item.listed)]),
};

export const iofResults: FileFormat<Ardf> = {
  id: 'iof-results',
  extension: '.xml',
  write: (context) => list(context, 'Result', result),
};
