import type { Framework } from '../framework.js';

export default {
  name: 'React Native',
  packages: ['react-native', 'expo'],
  conditions: ['react-native'],
  platforms: ['.ios', '.android', '.native', '.web'],
  assetSuffixes: ['@1x', '@1.5x', '@2x', '@3x', '@4x'],
} satisfies Framework;
