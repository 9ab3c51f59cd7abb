import type { Framework } from '../framework.js';

export default {
  name: 'React Native',
  packages: ['react-native', 'expo'],
  conditions: ['react-native'],
  mainFields: ['react-native'],
  platforms: [['.ios', '.native'], ['.android', '.native'], ['.web']],
  assetSuffixes: ['@1x', '@1.5x', '@2x', '@3x', '@4x'],
} satisfies Framework;
