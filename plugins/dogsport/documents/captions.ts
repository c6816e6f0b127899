// Swiss prints are captioned in German, French and Italian at once, whatever the print language.

import type { SportDocument, Translate } from 'agon/sdk';
import type { DogSport, Stage } from '../fields';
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
  paid: 'Bezahlt / Payé / Pagato',
  chip: 'Chip / Puce / Microchip',
  tick: 'Kontrolle / Contrôle / Controllo',
  whelped: 'Wurfdatum / Naissance / Nascita',
  federation: 'Verband / Fédération / Federazione',
  males: 'Rüden / Mâles / Maschi',
  females: 'Hündinnen / Femelles / Femmine',
  teams: 'Teams / Équipes / Binomi',
  group: 'Gruppe / Groupe / Gruppo',
  briefing: 'Briefing',
  stays: 'Gruppenübungen / Exercices en groupe / Esercizi di gruppo',
  first: 'Erster Start / Premier départ / Prima partenza',
  end: 'Ende / Fin / Fine',
  prizeGiving: 'Rangverlesen / Proclamation / Premiazione',
  turn: 'Reihe / Tour / Turno',
  timetable: 'Zeitplan / Horaire / Orario',
  waiting: 'Warteliste / Liste d’attente / Lista d’attesa',
  stewards: 'Steward / Commissaire / Commissario',
  leader: 'Leitung / Direction / Direzione',
  provisional: 'Provisorisch / Provisoire / Provvisorio',
  certificate: 'Urkunde / Diplôme / Diploma',
  with: 'mit / avec / con',
  legend:
    'v vorzüglich / excellent / eccellente · sg sehr gut / très bon / molto buono · ' +
    'g gut / bon / buono · nk nicht klassiert / non classé / non classificato · ' +
    'DIS Ausschluss / disqualifié / squalificato · ret Abbruch / abandon / ritiro · ' +
    'dns nicht gestartet / absent / assente · … Noten fehlen / notes manquantes / voti mancanti',
};

/** By document. */
const TITLES: Readonly<Partial<Record<string, string>>> = {
  entries: 'Meldeliste / Inscriptions / Iscrizioni',
  attendance: 'Anwesenheit / Présences / Presenze',
  distribution: 'Klassen / Classes / Classi',
  draw: 'Startliste / Liste de départ / Ordine di partenza',
  chips: 'Chipkontrolle / Contrôle des puces / Controllo microchip',
  'group-sheets': 'Gruppenblatt / Feuille de groupe / Foglio di gruppo',
  standings: 'Rangliste / Classement / Classifica',
  details: 'Rangliste / Classement / Classifica',
  extras: 'Rangliste / Classement / Classifica',
  'day-list': 'Rangliste / Classement / Classifica',
  badges: 'AKZ / Mentions / Menzioni',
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
  readonly isPublic?: boolean;
}

/** A public page is in its visitor's language. */
export const isTrilingual = ({ stage, isPublic }: Speaker): boolean =>
  stage.settings.trilingual && !isPublic;

export const caption = (speaker: Speaker, id: string, key = `head.${id}`): string =>
  (isTrilingual(speaker) && HEADS[id]) || speaker.t(key);

/** A page's head has the document's title in one language, so all three follow its subject. */
export function inThreeLanguages(document: SportDocument<DogSport>): SportDocument<DogSport> {
  const title = TITLES[document.id];
  if (!title) return document;
  return {
    ...document,
    subject(context) {
      const subject = document.subject?.(context) ?? context.stage.competition.name;
      return [subject, isTrilingual(context) && title].filter(Boolean).join(' · ');
    },
  };
}

export function exerciseName({ stage, t }: Speaker, exercise: string): string {
  const own = /^own(\d)$/.exec(exercise)?.[1];
  return (
    (own && stage.settings.ownExercises[Number(own) - 1]) || t(`field.exercise.options.${exercise}`)
  );
}

export const exerciseHead = (speaker: Speaker, exercise: string): string =>
  exercise.startsWith('own') ? exerciseName(speaker, exercise) : speaker.t(`short.${exercise}`);

export const exerciseCaption = (speaker: Speaker, exercise: string): string =>
  (isTrilingual(speaker) && EXERCISES[exercise]) || exerciseName(speaker, exercise);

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
