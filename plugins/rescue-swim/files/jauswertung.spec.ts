import { encodeText, zipFiles } from 'agon/sdk';
import { importEvent } from 'agon/sdk/testing';
import sport from '..';
import { timetableOf } from '../cpr/timetable';
import { filters, officials } from '../records';
import { categoriesOf } from '../results/all-round';

const swimmer = (number, name) =>
  `<Teilnehmer startnummer="${number}" nachname="${name}" gliederung="Aldermoor" aknummer="0"><zeiten><int>4000</int></zeiten></Teilnehmer>`;
const known = (depth, number) =>
  `<Teilnehmer reference="${'../'.repeat(depth)}schwimmer/Teilnehmer[${number}]"/>`;
const judge = (name, level) =>
  `<Kampfrichter><name>${name}</name><stufe>${level}</stufe></Kampfrichter>`;

/** Laid out after the fields of JAuswertung's classes. */
const MEET = `<EinzelWettkampf>
<aks><formel>DLRG2007</formel><gesamtwertung>true</gesamtwertung>
  <gesamtwertungsmodus>Best4</gesamtwertungsmodus><gesamtwertungSkalieren>MEDAILLEN</gesamtwertungSkalieren>
  <aks><Altersklasse><name>AK 12</name><hlw>true</hlw><disziplinen><Disziplin-array>
    <Disziplin><name>50m Retten</name><rec>3500</rec></Disziplin>
  </Disziplin-array></disziplinen></Altersklasse></aks></aks>
<schwimmer>${swimmer(1, 'Ahorn')}${swimmer(2, 'Birke')}</schwimmer>
<laufliste><laufliste><Lauf laufnummer="1">
  <laufteilies>${known(5, 1)}${known(5, 2)}</laufteilies><diszes><int>0</int><int>0</int></diszes>
</Lauf></laufliste></laufliste>
<hlwliste><hlwliste><linked-list><HLWLauf>
  <laufteilies><null/>${known(6, 2)}</laufteilies><name><hour>8</hour><minute>15</minute></name>
</HLWLauf></linked-list></hlwliste></hlwliste>
<zielrichterentscheide><Zielrichterentscheid disziplin="0">
  <swimmers>${known(4, 2)}${known(4, 1)}</swimmers>
</Zielrichterentscheid></zielrichterentscheide>
<kampfrichter><einheiten><KampfrichterEinheit>
  <positionen>
    <KampfrichterPosition><position>Starter</position></KampfrichterPosition>
    <KampfrichterPosition><position>Zielrichter</position><kampfrichter>${judge('Erle', 'KEINE')}</kampfrichter></KampfrichterPosition>
  </positionen>
  <kampfrichter><entry><string>Starter</string><linked-list>${judge('Ulme', 'E1')}</linked-list></entry></kampfrichter>
</KampfrichterEinheit></einheiten></kampfrichter>
<filter><Filter name="- Kein Filter -"/><Filter name="Nord"><gliederungen><string>Aldermoor</string></gliederungen></Filter></filter>
</EinzelWettkampf>`;

it('reads the decisions, the CPR timetable, officials, filters and club rules of a .wk', () => {
  const { stage } = importEvent(sport, zipFiles({ 'data.xml': encodeText(MEET) }));
  const [{ scores }] = categoriesOf(stage)[0].disciplines;
  expect(scores.map(({ place, who }) => `${place} ${who.name}`)).toEqual(['1 Birke', '2 Ahorn']);
  const [{ time, places }] = timetableOf(stage);
  expect([time, places[0], stage.entrant(places[1].entry).name]).toEqual([495, undefined, 'Birke']);
  expect(stage.records(officials).map(({ fields }) => fields)).toMatchObject([
    { position: 'Starter', name: 'Ulme', level: 'E1' },
    { position: 'Zielrichter', name: 'Erle', level: '' },
  ]);
  expect(stage.records(filters).map(({ fields }) => fields)).toEqual([
    { name: 'Nord', clubs: ['Aldermoor'] },
  ]);
  expect(stage.settings).toMatchObject({ clubCount: 'bestFour', clubValue: 'medals' });
});
