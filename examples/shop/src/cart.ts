import { priceOf } from '@/price';

export const LIMIT = 3;
export const cart: string[] = [];
export const total = (): number => cart.reduce((sum, item) => sum + priceOf(item), 0);
