// TTTM's player lists and formulas. Of a saved tournament, both are taken and its draws are not.

import { notice, readXml, refuse, xmlRootName } from 'agon/sdk';
import type { EntryValues, FileFormat, ImportedEntry, ListFormat, XmlElement } from 'agon/sdk';
import { OLD_CLASSES } from '../fields';
import type { TableTennis } from '../fields';
import { Exit, savedFormulas } from '../formulas/formula';
import type { NamedFormula } from '../formulas/formula';
import type { Kind } from '../formulas/shape';
import { Beans } from './beans';

const KINDS = new Map<string, Kind>([
  ['TABLEAU_KO', 'knockout'],
  ['TABLEAU_DOUBLE_KO', 'consolation'],
  ['TABLEAU_INTEGRAL', 'placement'],
]);

function personOf(beans: Beans, player: XmlElement): Partial<EntryValues<TableTennis>> {
  const rating = beans.value(player, 'classement');
  const [points, old, number] = ['newClassement', 'oldClassement', 'numero'].map((property) =>
    beans.int(rating, property),
  );
  return {
    name: beans.text(player, 'nom'),
    firstName: beans.text(player, 'prenom'),
    club: beans.text(player, 'club'),
    sex: beans.flag(player, 'masculin', true) ? 'M' : 'F',
    licensed: beans.flag(player, 'licencie', false),
    category: beans.text(beans.value(player, 'categorie'), 'categorie'),
    ...(points > 0 && { points }),
    ...(number > 0 && { nationalNumber: number }),
    ...(OLD_CLASSES.has(String(old)) && { oldClass: String(old) }),
  };
}

/** A save holds a copy of a player for each event that they are in. */
function playersIn(beans: Beans): ImportedEntry<TableTennis>[] {
  const isSave = beans.ofClass('Competition').length > 0;
  const found = new Map<string | number, ImportedEntry<TableTennis>>();
  for (const [at, player] of beans.ofClass('Joueur').entries()) {
    const person = personOf(beans, player);
    // A list of those present marks nobody, and neither does a standing list.
    const values = beans.flag(player, 'here', false) ? { ...person, checkedIn: true } : person;
    found.set(isSave ? JSON.stringify(person) : at, { values, line: player.line });
  }
  return [...found.values()];
}

function formulaOf(beans: Beans, description: XmlElement): NamedFormula {
  const exitOf = (owner: XmlElement, takes: number): Exit => {
    const type = beans.text(owner, 'type');
    const kind = KINDS.get(type) ?? refuse('file.bracketType', { line: owner.line ?? 0, type });
    return { ...new Exit(), takes, kind };
  };
  const head = { name: beans.text(description, 'identifiant'), gamesToWin: 3 };
  if (beans.text(description, 'type') !== 'TABLEAU_POULE')
    return { ...head, exits: [exitOf(description, 0)] };
  return {
    ...head,
    poolCount: beans.int(description, 'nbPoules'),
    exits: beans
      .list(description, 'sortiePouleList')
      .map((exit) => exitOf(exit, beans.int(exit, 'nbJoueurs'))),
  };
}

const detect = (bytes: Uint8Array): boolean => xmlRootName(bytes) === 'java';

export const tttm: FileFormat<TableTennis> = {
  id: 'tttm',
  extension: '.xml',
  detect,
  read(bytes) {
    const beans = new Beans(readXml(bytes));
    const entries = playersIn(beans);
    const formulas = beans.ofClass('DescriptionTableau').map((each) => formulaOf(beans, each));
    if (entries.length + formulas.length === 0) refuse('file.notTttm');
    return {
      entries,
      records: { [savedFormulas.id]: formulas },
      problems: [
        ...(beans.ofClass('Competition').length > 0 ? [notice('file.saveDraws')] : []),
        ...(formulas.length > 0 ? [notice('file.formulas')] : []),
      ],
    };
  },
};

/** The same player list, for the register. */
export const tttmList: ListFormat<TableTennis> = {
  id: 'tttm',
  detect,
  read(bytes) {
    const rows = playersIn(new Beans(readXml(bytes))).map(({ values }) => {
      const { checkedIn, ...person } = values;
      return person;
    });
    return rows.length > 0 ? { rows } : refuse('file.notTttm');
  },
};
