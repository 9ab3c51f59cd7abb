import { total } from '@/cart';
import './theme.css';

console.log(total());
