import { eventually } from './program';

/** A link of the invented sport's counter for an event on a server. */
export async function newLink(event, setup) {
  const { server } = event;
  const whole = {
    name: `Counter ${event.id}`,
    sport: 'quoits',
    device: 'counter',
    eventIds: [event.id],
    ...setup,
  };
  const { id } = await server.call('post', '/devices', whole);
  const view = async () => (await server.get('/devices')).links.find((link) => link.id === id);
  return {
    path: `/devices/${id}`,
    setup: whole,
    view,
    shows: (light, code?) =>
      eventually(async () =>
        expect(await view()).toMatchObject({ light, ...(code && { problem: { code } }) }),
      ),
  };
}

export async function keysIn(event) {
  return (await event.server.get(`${event.path}/observations`)).observations
    .map(({ key }) => key)
    .reverse();
}
