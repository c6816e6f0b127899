import type { Translate } from '../../src/kernel/messages';
import type { Role } from '../../src/kernel/roles';
import type { Choice } from '../kit/FieldInput';

export const roleName = (role: Role, t: Translate): string => t(`field.role.options.${role}`);

export function roleChoices(roles: readonly Role[], t: Translate): Choice[] {
  return roles.map((value) => ({ value, label: roleName(value, t) }));
}
