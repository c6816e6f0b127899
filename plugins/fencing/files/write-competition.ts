// Writes a competition in the FIE's vocabulary, with BellePoule's additions for its own file.

import type { Player, XmlElement } from 'agon/sdk';
import { keptAttributes } from 'agon/sdk';
import { referees } from '../fields';
import type { Competitor, Fencer, Stage } from '../fields';
import { finalRows } from '../ranking/final';
import { categoryOf, dayText, element } from './vocabulary';
import { writePhases } from './write-phases';

/** The file's own `ID` where it had one that is still unique, else the next free number. */
function identify(
  rows: readonly { id: number; fields: { kept?: unknown } }[],
): Map<number, string> {
  const wanted = rows.map(({ fields }) => keptAttributes(fields.kept).ID);
  const taken = new Set(wanted);
  let next = 0;
  return new Map(
    rows.map(({ id }, at) => {
      if (wanted[at] && wanted.indexOf(wanted[at]) === at) return [id, wanted[at]];
      while (taken.has(String(++next)));
      return [id, String(next)];
    }),
  );
}

function personAttributes(
  { name, firstName, club, fields }: Player<Fencer>,
  forBellePoule: boolean,
): object {
  const kept = keptAttributes(fields.kept);
  return {
    ...kept,
    Nom: name,
    Prenom: firstName,
    DateNaissance: dayText(fields.born, '.'),
    Sexe: fields.sex,
    Lateralite: fields.hand ? { right: 'D', left: 'G' }[fields.hand] : kept.Lateralite,
    Nation: fields.nation,
    Ligue: fields.league,
    Club: club,
    [kept.LicenceNat === fields.licence ? 'LicenceNat' : 'Licence']: fields.licence,
    Points: fields.points,
    Ranking: forBellePoule ? fields.ranking : null,
  };
}

function statusOf({ status, checkedIn }: Competitor): string {
  return { active: checkedIn ? 'N' : 'F', waiting: 'F', withdrawn: 'A', disqualified: 'E' }[status];
}

function rootAttributes(
  { settings, event }: Stage,
  forBellePoule: boolean,
): Record<string, string | number> {
  const kept = keptAttributes(settings.kept);
  const hasOwnCode =
    kept.Categorie !== undefined && categoryOf(kept.Categorie) === settings.category;
  return {
    Annee: event.date.slice(0, 4),
    ...kept,
    Arme: settings.weapon,
    Sexe: settings.sex,
    Categorie: hasOwnCode ? kept.Categorie : settings.category,
    Niveau: settings.level,
    Date: kept.Date || dayText(event.date, '.'),
    TitreLong: kept.TitreLong || event.name,
    Organisateur: event.organiser,
    Lieu: event.place,
    ...(forBellePoule && {
      Appel: settings.callTime,
      Scratch: settings.scratchTime,
      Debut: settings.startTime,
      TailleMinimaleEquipe: settings.teams ? settings.teamSize : '',
    }),
  };
}

export function writeCompetition(stage: Stage, forBellePoule: boolean): XmlElement {
  const { entrants, settings } = stage;
  const tag = settings.teams ? 'Equipe' : 'Tireur';
  const ids = identify(entrants.map(({ id, player }) => ({ id, fields: player.fields })));
  const memberIds = identify(entrants.flatMap(({ people }) => people));
  const refereeIds = identify(stage.records(referees));
  const hasStarted = stage.stages.some(({ field }) => field);
  const places = new Map(finalRows(stage).map(({ entrant, place }) => [entrant.id, place]));
  const competitors = entrants.map((entrant) =>
    element(tag, {
      ...personAttributes(entrant.player, forBellePoule),
      ID: ids.get(entrant.id),
      Classement: hasStarted ? places.get(entrant.id) : null,
      Statut: statusOf(entrant),
    }),
  );
  const members = entrants.flatMap(({ id, people }) =>
    people.map((person) =>
      element('Tireur', {
        ...personAttributes(person, forBellePoule),
        ID: memberIds.get(person.id),
        Equipe: ids.get(id),
        Statut: person.fields.memberAbsent ? 'F' : 'N',
      }),
    ),
  );
  const officials = stage.records(referees).map(({ id, fields }) =>
    element('Arbitre', {
      ...keptAttributes(fields.kept),
      ID: refereeIds.get(id),
      Nom: fields.name,
      Prenom: fields.firstName,
      Nation: fields.nation,
      Club: fields.club,
      Categorie: fields.level,
      Arme: fields.weapons.join(''),
    }),
  );
  return element(
    settings.teams ? 'CompetitionParEquipes' : 'CompetitionIndividuelle',
    rootAttributes(stage, forBellePoule),
    [
      element('Tireurs', {}, settings.teams ? members : competitors),
      ...(settings.teams ? [element('Equipes', {}, competitors)] : []),
      element('Arbitres', {}, officials),
      writePhases(stage.stages, { tag, ids, refereeIds, places, forBellePoule }),
    ],
  );
}
