// `agon/sdk/ui`: what a plugin's own screens are built from.

export {
  Badge,
  Button,
  Checkbox,
  Group,
  Menu,
  NumberInput,
  Progress,
  Select,
  Stack,
  Switch,
  TextInput,
} from '@mantine/core';
export { IconAlertTriangle, IconCheck, IconPencil, IconPrinter } from '@tabler/icons-react';
export { Link } from 'react-router';
export { useCommands } from '../event/commands';
export type { Edit } from '../event/commands';
export { useEvent } from '../event/context';
export type { ScreenProps } from '../event/PluginScreen';
export { InventResults, PrintLink } from '../event/shortcuts';
export { SportCommands } from '../event/SportCommands';
export { useAddress } from '../kit/address';
export { ButtonMenu, RowMenu, SearchBox, Tabs } from '../kit/controls';
export { useAsk } from '../kit/dialogs';
export { complain, Empty, inform, Problems, remarksOf } from '../kit/feedback';
export type { Remark } from '../kit/feedback';
export { askForm } from '../kit/FormDialog';
export { useKeys } from '../kit/keys';
export { useWords } from '../kit/words';
export { LinkCard } from '../devices/LinkCard';
export { Light, requestDevice, useLinks } from '../devices/status';
export { usePrinter } from '../print/printer';
