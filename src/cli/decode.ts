import type { Command } from 'commander';
import { decodeCapture } from '../kernel/devices/capture';
import { fieldsOf } from '../kernel/fields/decorators';
import { notice, refuse } from '../kernel/messages';
import { chooseSport, loadSports, valuesFromFlags } from './open-event';
import { command, pairsOption, pluginOption } from './options';
import type { SportOptions } from './options';
import { terminal } from './terminal';

function decode(file: string, options: SportOptions & { device: string }): void {
  const { device, sport: wanted, plugin } = options;
  const drivers = loadSports(wanted ? [wanted] : undefined, plugin).flatMap(({ sport }) =>
    (sport.devices ?? []).map((driver) => ({ sport, driver })),
  );
  const { sport, driver } =
    drivers.find((found) => found.driver.id === device) ??
    refuse('link.noDriver', { device, known: drivers.map((found) => found.driver.id) });
  const chosen = chooseSport({ ...options, sport: sport.id });
  const settings = valuesFromFlags(chosen, options.set, fieldsOf(driver.settings));
  const observed = decodeCapture(driver, terminal.read(file), { settings });
  for (const { key, subject, data } of observed)
    console.log(JSON.stringify({ key, subject, ...data }));
  if (observed.length === 0) terminal.tell([notice('capture.nothing')]);
}

export function decodeCommand(): Command {
  return command(
    'decode',
    "run a device's driver over captured bytes",
    'agon decode capture.txt --device DEVICE',
  )
    .argument('<file>', 'a capture, a transcript in hex, or the bytes themselves')
    .requiredOption('--device <id>', 'the driver, as `agon sports` lists them')
    .option('--sport <id>', 'the sport, where two have a driver of that name')
    .addOption(pluginOption())
    .addOption(pairsOption('--set <key=value>', "one of the driver's settings"))
    .option('--lang <code>', 'the language of messages')
    .option('--json', 'changes nothing: the answer is always one JSON object a line')
    .action(decode);
}
