/** How a plugin's screen finds the desk's own React and UI kit in the browser. */
export const SHARED_MODULES: Readonly<Record<string, string>> = {
  react: 'react',
  'react/jsx-runtime': 'jsx-runtime',
  'agon/sdk/basics': 'basics',
  'agon/sdk/ui': 'ui',
};

export const IMPORT_MAP = JSON.stringify({
  imports: Object.fromEntries(
    Object.entries(SHARED_MODULES).map(([name, file]) => [name, `/sdk/${file}.js`]),
  ),
});
