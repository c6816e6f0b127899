// Swiss prints are captioned in German, French and Italian at once, whatever the print language.

import type { Translate } from 'agon/sdk';
import type { Stage } from '../fields';
import { judgesOfRun } from '../rules/sheet';
import { runsIn } from '../rules/verdict';
import type { Official } from '../settings';

const HEADS: Readonly<Partial<Record<string, string>>> = {
  place: 'Rang / Rango',
  number: 'Nr. / N°',
  name: 'Hundeführer / Conducteur / Conduttore',
  animal: 'Hund / Chien / Cane',
  breed: 'Rasse / Race / Razza',
  club: 'Verein / Club / Società',
  licence: 'Lizenz / Licence / Licenza',
  class: 'Klasse / Classe',
  exercise: 'Übung / Exercice / Esercizio',
  coefficient: 'Koeff. / Coeff.',
  mark: 'Note / Voto',
  points: 'Punkte / Points / Punti',
  total: 'Total / Totale',
  grade: 'Qualifikation / Qualification / Qualifica',
  judge: 'Richter / Juge / Giudice',
  lineUp: 'Ablage / Série / Serie',
  start: 'Start / Départ / Partenza',
  badge: 'AKZ / Mention / Menzione',
  yellow: 'Gelbe Karte / Carton jaune / Cartellino giallo',
  red: 'Rote Karte / Carton rouge / Cartellino rosso',
  fouled: 'Versäubern / Souillure / Sporca nel ring',
  dis: 'Ausschluss / Disqualification / Squalifica',
};

const EXERCISES: Readonly<Partial<Record<string, string>>> = {
  dogs: 'Verhalten / Comportement / Comportamento',
  sit: 'Sitzen in der Gruppe / Assis en groupe / Seduto in gruppo',
  down: 'Liegen in der Gruppe / Couché en groupe / Terra in gruppo',
  downRecall: 'Liegen mit Abrufen / Couché et rappel / Terra e richiamo',
  heel: 'Freifolge / Suite au pied / Condotta',
  positions: 'Positionen / Positions en marche / Posizioni in marcia',
  recall: 'Abrufen / Rappel / Richiamo',
  square: 'Quadrat / Envoi au carré / Invio al quadrato',
  distance: 'Distanzkontrolle / Contrôle à distance / Controllo a distanza',
  jump: 'Sprung / Saut / Salto',
  retrieve: 'Apportieren / Rapport / Riporto',
  retrieveJump: 'Apport über Hürde / Rapport avec saut / Riporto con salto',
  directed: 'Richtungsapport / Rapport directionnel / Riporto direzionale',
  scent: 'Identifizieren / Identification / Discriminazione olfattiva',
  cones: 'Um Pylonen / Autour des cônes / Intorno ai coni',
  conesJump: 'Pylonen, Sprung / Cônes, saut / Coni, salto',
  conesRetrieve: 'Pylonen, Apport / Cônes, rapport / Coni, riporto',
  impression: 'Gesamteindruck / Impression générale / Impressione generale',
};

export interface Speaker {
  readonly stage: Stage;
  readonly t: Translate;
}

export const caption = ({ stage, t }: Speaker, id: string): string =>
  (stage.settings.trilingual && HEADS[id]) || t(`head.${id}`);

export function exerciseName({ stage, t }: Speaker, exercise: string): string {
  const own = /^own(\d)$/.exec(exercise)?.[1];
  return (
    (own && stage.settings.ownExercises[Number(own) - 1]) || t(`field.exercise.options.${exercise}`)
  );
}

export const exerciseHead = (speaker: Speaker, exercise: string): string =>
  exercise.startsWith('own') ? exerciseName(speaker, exercise) : speaker.t(`short.${exercise}`);

export const exerciseCaption = (speaker: Speaker, exercise: string): string =>
  (speaker.stage.settings.trilingual && EXERCISES[exercise]) || exerciseName(speaker, exercise);

/** Each once, though one may judge several runs. */
export function judgesOf(stage: Stage): Official[] {
  const all = runsIn(stage).flatMap((run) => judgesOfRun(stage.settings, run));
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
}

export const withCard = ({ name, card }: Official): string => (card ? `${name} (${card})` : name);

/** Beside the class's name in the head of every print. */
export function printCaption(stage: Stage, t: Translate): string {
  const { eventNumber } = stage.settings;
  return eventNumber && t('paper.eventNumber', { number: eventNumber });
}
