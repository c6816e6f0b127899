import '@fontsource/inter/400.css';
import '@fontsource/inter/600.css';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './kit/base.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { queryClient } from './api/queries';
import { ShownScreen } from './hall/ShownScreen';
import { keepPanelsReachable } from './kit/scrolling';
import { theme, variables } from './kit/theme';
import { WordsProvider } from './kit/words';
import { App } from './shell/App';

keepPanelsReachable();
createRoot(document.getElementById('root')!).render(
  <MantineProvider theme={theme} cssVariablesResolver={variables} defaultColorScheme="auto">
    <QueryClientProvider client={queryClient}>
      <BrowserRouter>
        {location.pathname === '/shown' ? (
          <ShownScreen />
        ) : (
          <WordsProvider>
            <Notifications position="bottom-right" limit={3} />
            <App />
          </WordsProvider>
        )}
      </BrowserRouter>
    </QueryClientProvider>
  </MantineProvider>,
);
