// `agon/sdk/ui`: what a plugin's own screens are built from.

export {
  Badge,
  Button,
  Checkbox,
  Group,
  Menu,
  MultiSelect,
  NumberInput,
  Progress,
  SegmentedControl,
  Select,
  Switch,
  TextInput,
} from '@mantine/core';
export {
  IconAlertTriangle,
  IconCheck,
  IconPencil,
  IconPrinter,
  IconSearch,
  IconTable,
  IconUsers,
} from '@tabler/icons-react';
export { Link } from 'react-router';
export { useCommands } from '../event/commands';
export type { Edit } from '../event/commands';
export { useEvent } from '../event/context';
export { useRecordsElsewhere } from '../event/elsewhere';
export type { ScreenProps } from '../event/PluginScreen';
export { InventResults, PrintLink } from '../event/shortcuts';
export { SportCommands } from '../event/SportCommands';
export { useAddress } from '../kit/address';
export { ButtonMenu, pickFile, RowMenu, SearchBox, Tabs } from '../kit/controls';
export { useAsk } from '../kit/dialogs';
export { complain, Empty, inform, Problems, remarksOf } from '../kit/feedback';
export type { Remark } from '../kit/feedback';
export { askForm } from '../kit/FormDialog';
export { useKeys } from '../kit/keys';
export { useWords } from '../kit/words';
export { LinkCard } from '../devices/LinkCard';
export { Light, requestDevice, useLinks } from '../devices/status';
export { usePdfSaver, usePrinter } from '../print/printer';
export { DrawScreen } from '../draw/DrawScreen';
export type { GameColumn } from '../draw/GamesTable';
export type { Selection } from '../draw/selection';
export { useSuggestions } from '../entries/Completions';
export { useScreenView } from '../event/PluginScreen';
export { RoundTabs, useRoundNumber } from '../event/rounds';
export { DocumentTableView } from '../kit/DocumentTableView';
export { listAge, useLists } from '../register/lists';
export { StaleList } from '../register/StaleList';
export { RefreshDialog } from '../register/RefreshDialog';
export type { MatchView } from '../../src/kernel/views/round';
export { useNavigate } from 'react-router';
export { useGroupsView, useStationsView } from '../event/views';
export { Swatch } from '../event/Swatch';
export { stateOf } from '../groups/group';
export { Moves } from '../groups/Moves';
export { Dialog } from '../kit/dialogs';
export { HowToTypeLine, ResultTable } from '../results/ResultTable';
export { ResultsBar } from '../results/ResultsBar';
export { useWalk } from '../results/walk';

export type { GroupDetail, GroupsView } from '../../src/kernel/views/groups';
export type { StationsView, UnitView } from '../../src/kernel/views/stations';
export { useLive } from '../api/live';
export { hallTime, useHallTime } from '../api/time';
export { useConsole } from '../event/console';
export type { Noted } from '../event/console';
export { useOutbox } from '../event/outbox';
export type { Letter } from '../event/outbox';
export { useKept } from '../kit/kept';
export { DragArea, Draggable, DropZone } from '../kit/drag';
export { SettingRows } from '../kit/SettingRows';
export { StoringBox } from '../kit/StoringBox';
export { useTextFile } from '../event/text-file';
export { Waiting as WaitingResults } from '../hall/Waiting';
