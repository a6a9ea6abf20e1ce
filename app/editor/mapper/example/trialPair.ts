import type { Pair } from '../../../engine/suggest/index.ts';

/** For someone who has no data at hand. */
export const TRIAL_PAIR: Pair = {
  input: `{
  "id": 1042,
  "placed": "2025-03-14T09:30:00Z",
  "customer": {
    "first": "Ada",
    "last": "Lovelace",
    "email": "Ada@Example.com"
  },
  "lines": [
    { "sku": "tea-01", "quantity": 3, "price": 4.1 },
    { "sku": "mug-07", "quantity": 2, "price": 12.5 },
    { "sku": "pot-12", "quantity": 4, "price": 21 }
  ]
}`,
  output: `{
  "invoice": "INV-1042",
  "date": "14/03/2025",
  "name": "Ada Lovelace",
  "email": "ada@example.com",
  "currency": "EUR",
  "items": [
    { "code": "TEA-01", "amount": 12.3 },
    { "code": "MUG-07", "amount": 25 },
    { "code": "POT-12", "amount": 84 }
  ]
}`,
};
