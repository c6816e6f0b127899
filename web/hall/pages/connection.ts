// A WebSocket that notices silence and comes back by itself.

const SILENCE_MS = 25_000;
const LONGEST_WAIT_MS = 30_000;

export function stayConnected<Message>(
  query: string,
  onMessage: (message: Message) => void,
  onLost: () => void,
  longestWait = LONGEST_WAIT_MS,
): void {
  let socket: WebSocket | null = null;
  let timer = 0;
  let wait = 1000;
  const after = (delay: number, work: () => void): void => {
    clearTimeout(timer);
    timer = window.setTimeout(work, delay);
  };
  const hangUp = (): void => {
    if (!socket) return;
    socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
  };
  const lose = (): void => {
    hangUp();
    onLost();
    // A whole hall loses its network at once, and must not come back in one instant.
    after(wait * (0.5 + Math.random()), connect);
    wait = Math.min(longestWait, wait * 2);
  };
  const connect = (): void => {
    hangUp();
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/live/socket?${query}`);
    after(SILENCE_MS, lose);
    socket.onclose = lose;
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      wait = 1000;
      after(SILENCE_MS, lose);
      onMessage(JSON.parse(data) as Message);
    };
  };
  addEventListener('online', connect);
  document.addEventListener('visibilitychange', () => !document.hidden && !socket && connect());
  connect();
}
