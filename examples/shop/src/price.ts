import { discount } from './discount';

export const priceOf = (item: string): number => item.length * discount();
