export default {
  framework: '@storybook/react-vite',
  stories: ['../*.stories.@(jsx|tsx)'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: { reactDocgen: false },
  viteFinal: (config) => ({ ...config, esbuild: { jsx: 'automatic' } }),
}
