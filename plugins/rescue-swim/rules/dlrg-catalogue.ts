// The DLRG's penalty codes, summed up in a few German words each.
// The rule book's wording prevails.

import type { Penalty } from './rule-set';

const DQ = 0;

const DLRG: readonly (readonly [code: string, points: number, fault: string])[] = [
  ['R1', DQ, 'Unzulässige Ausrüstung'],
  ['R2', DQ, 'Gefährliche Ausrüstung'],
  ['R3', DQ, 'Andere behindert'],
  ['R4', DQ, 'In einer Disziplin zweimal eingesetzt'],
  ['V1', DQ, 'Fehlstart'],
  ['V2', 50, 'Startposition zu spät oder falsch'],
  ['W1', 50, 'Wand bei der Wende verfehlt'],
  ['W2', 200, 'Puppe oder Gurtretter falsch übergeben'],
  ['W3', 200, 'Übergabe außerhalb der Zone'],
  ['W4', 200, 'Beim Wechsel zu früh gestartet'],
  ['W5', 200, 'Wechsel außerhalb der Zone'],
  ['W6', 50, 'Wechselposition zu spät oder falsch'],
  ['W7', 200, 'Unbeteiligte beim Wechsel unter Wasser'],
  ['S1', DQ, 'Strecke anders geschwommen als vorgeschrieben'],
  ['S2', 50, 'Einmal kurz aufgetaucht, ohne zu atmen'],
  ['S3', DQ, 'Zu kurz getaucht und geatmet'],
  ['S4', 50, 'Arme einmal eingesetzt'],
  ['S5', 50, 'Rückenlage bei Wende, Wechsel oder Ziel verlassen'],
  ['H1', 200, 'Vor und nach dem Hindernis nicht aufgetaucht'],
  ['H2', DQ, 'Hindernis nicht untertaucht'],
  ['P1', 200, 'Puppe an der Markierung nicht in Position'],
  ['P2', 200, 'Beim Schleppen ganz unter Wasser'],
  ['P3', 200, 'Falscher Griff, geschoben oder Kopf der Puppe nicht voran'],
  ['P4', 200, 'Puppe zu früh losgelassen'],
  ['P5', 200, 'Vor der Aufnahme nicht aufgetaucht'],
  ['P6', 200, 'Puppe vor der Wand berührt'],
  ['P7', 200, 'Helfer schiebt die Puppe'],
  ['P8', 200, 'Helfer lässt falsch los'],
  ['P9', 200, 'Helfer greift erneut zu'],
  ['P10', 200, 'Gesicht der Puppe einmal kurz unter Wasser'],
  ['P11', 50, 'Helfer hält die Puppe falsch'],
  ['P12', DQ, 'Gesicht der Puppe mehrmals oder lange unter Wasser'],
  ['G1', DQ, 'Gurtretter nicht binnen 10 m angelegt'],
  ['G2', DQ, 'Gurtretter falsch angelegt'],
  ['G3', 200, 'Leine bei 10 m nicht gespannt'],
  ['G4', 200, 'Leine beim Ziehen nicht gespannt'],
  ['G5', DQ, 'Gurtretter oder Puppe verloren'],
  ['G6', 200, 'Im Ziel Gurtretter nicht unter einem Arm'],
  ['G7', 200, 'Verunglückter hält Gurtretter oder Verschluss falsch'],
  ['G8', 200, 'Verunglückter lässt mit einer Hand los'],
  ['G9', DQ, 'Verunglückter hilft mit den Armen'],
  ['G10', 50, 'Gurt nie über einer Schulter'],
  ['n.b.', DQ, 'Nicht beendet'],
];

export const DLRG_2026_PENALTIES: Penalty[] = DLRG.map(([code, points, text]) => ({
  code,
  kind: points === DQ ? 'dq' : 'points',
  points,
  text,
}));
