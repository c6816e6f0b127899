import { Desk } from '../support/desk';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

async function invite(desk, label, role) {
  await desk.click('Invite somebody');
  await desk.focusOn('[name=label]');
  await desk.type(label);
  await desk.click(role);
  await desk.show('invite');
  await desk.click('Make the link');
  await desk.sees('It works once');
  await desk.show('invitation-link');
  const link = await desk.text('[role=dialog] code');
  await desk.press('Escape');
  await desk.sees('Invited until');
  return link;
}

async function join(link, name, language = 'en') {
  const desk = await Desk.open(link, language);
  await desk.focusOn('.door [name=name]');
  await desk.show(`join-${language}`);
  await desk.type(`${name}\ta long enough one\n`);
  await desk.page.waitForSelector('.top-bar');
  return desk;
}

it('shows a club on its own nothing of organisations or roles', async () => {
  const desk = await Desk.signedIn(server);
  await desk.sees('New event');
  expect(await desk.text()).not.toMatch(/organisation|role|invite/i);
});

it('takes a club onto the server, and its helper into one event', async () => {
  await server.newEvent(0, { name: "The federation's own" });
  const it = await Desk.signedIn(server);
  await it.click('Account');
  await it.click('Organisations');
  await it.click('New organisation');
  await it.focusOn('[name=name]');
  await it.type('Ring Club <b>Eastfield</b>');
  await it.click('Quoits');
  await it.show('organisation-new');
  await it.click('Create');
  await it.sees('Ring Club <b>Eastfield</b>', 'main');
  await it.show('organisations');
  await it.click('Enter');
  const chair = await join(await invite(it, 'The chair', 'Administrator'), 'Chair');
  await chair.sees('New event');
  expect(await chair.text()).not.toMatch(/Backups|federation's own/);

  const club = server.as(
    await chair.page.evaluate(async () => {
      const answer = await fetch('/api/v1/tokens', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{"label":"t"}',
      });
      return (await answer.json()).token;
    }),
  );
  await club.newEvent(0, { name: 'Not for the helper' });
  const event = await club.newEvent(8, { date: '2031-01-01' });
  await chair.sees('Summer cup');
  await chair.clickOn('tbody tr:first-child button');
  await chair.click('Who works here');
  const link = await invite(chair, 'Table 1', 'Desk');
  const helper = await join(link, 'Helferin', 'de');
  await helper.sees('Summer cup');
  expect(await helper.text()).not.toMatch(/Not for the helper|Neues Turnier|Kartei/);
  await helper.page.goto(`${server.url}${event.path}/${event.stageId}/setup`);
  await helper.sees('nur die Turnierleitung');
  expect(await helper.page.$$('main section input:enabled')).toEqual([]);
  await helper.show('desk-at-setup-de');
  await helper.page.goto(`${server.url}${event.path}/${event.stageId}/results/1`);
  await (await helper.page.waitForSelector('.result-box')).type('21:9\n');
  await helper.sees('1 von 4');

  await chair.sees('Helferin', '[role=dialog]');
  await chair.show('event-members');
  await chair.page.select('[aria-label="Role: Helferin"]', 'viewer');
  await helper.sees('aber nicht ändern');
  expect(await helper.page.$$('.result-box:not([readonly])')).toEqual([]);
  await helper.show('viewer-de');
  await helper.page.goto(`${server.url}${event.path}/${event.stageId}/hall`);
  await helper.sees('Öffentliche Seiten');

  await chair.page.goto(`${server.url}/members`);
  await chair.sees('Viewer · Summer cup');
  await chair.show('members');
  await chair.clickOn('tbody tr:nth-child(2) button');
  await chair.click('Block, and sign out everywhere');
  await helper.sees('Anmelden');
  await helper.page.goto(link);
  await helper.sees('verbraucht');
  expect([it.faults, chair.faults, helper.faults]).toEqual([[], [], []]);
});
