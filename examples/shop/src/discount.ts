import { cart } from './cart';

export const discount = (): number => (cart.length > 2 ? 0.9 : 1);
