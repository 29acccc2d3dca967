import type { Preview } from '@storybook/react-vite'
import { timeLoader } from 'stilltime/storybook'

export const preview: Preview = { loaders: [timeLoader] }
