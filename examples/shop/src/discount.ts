import { cart, LIMIT } from './cart';

const freeFrom = LIMIT + 1;

export const discount = (): number => (cart.length >= freeFrom ? 0.9 : 1);
