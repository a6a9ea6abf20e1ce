// A join of two lists by id. The flow says `find`, in a key or under `with`; the peers are given an index, or they would take quadratic time.
import { CITIES, FIRST_NAMES, LAST_NAMES, Random, times } from '../support/random.ts';
import { INTEGER, list, NUMBER, object, STRING, type Workload } from './workload.ts';

interface Ledger {
  customers: { id: string; name: string; city: string }[];
  payments: { id: number; customerId: string; amount: number }[];
}

const PAYMENTS_A_CUSTOMER = 5;

function byHand({ customers, payments }: Ledger): object[] {
  const byId = new Map(customers.map((customer) => [customer.id, customer]));
  return payments.map(({ id, customerId, amount }) => ({ id, customer: byId.get(customerId)?.name, amount }));
}

export const JOIN: Workload = {
  name: 'join',
  goal: 1.1,
  count: 100_000,
  data(count) {
    const random = new Random();
    const customers = times(count / PAYMENTS_A_CUSTOMER, (index) => ({
      id: `C${index}`,
      name: `${random.pick(FIRST_NAMES)} ${random.pick(LAST_NAMES)}`,
      city: random.pick(CITIES),
    }));
    const payments = times(count, (id) => ({
      id,
      customerId: random.pick(customers).id,
      amount: random.below(100_000) / 100,
    }));
    const ledger = { customers, payments };
    return { input: JSON.stringify(ledger), expected: JSON.stringify(byHand(ledger)) };
  },
  typeloom: {
    from: object({
      customers: list(object({ id: STRING, name: STRING, city: STRING })),
      payments: list(object({ id: INTEGER, customerId: STRING, amount: NUMBER })),
    }),
    to: list(object({ id: INTEGER, customer: STRING, amount: NUMBER })),
    value: {
      each: 'payment',
      in: 'data.payments',
      to: {
        fields: {
          id: 'payment.id',
          customer: 'data.customers.find(customer => customer.id == payment.customerId).name.orFail()',
          amount: 'payment.amount',
        },
      },
    },
  },
  byHand,
  jsonata: `($names := customers{ id: name };
    payments.{ "id": id, "customer": $lookup($names, customerId), "amount": amount })`,
  jsonTemplate: `const names = new Map();
    ^.customers.forEach(function(customer) { names.set(customer.id, customer.name) });
    ^.payments.map(function(payment) { {
      id: payment.id, customer: names.get(payment.customerId), amount: payment.amount } })`,
  jq: `(.customers | map({ key: .id, value: .name }) | from_entries) as $names
    | .payments | map({ id, customer: $names[.customerId], amount })`,
};

/** The same job as the mapper writes it, with the match named once. */
export const NAMED_JOIN: Workload = {
  ...JOIN,
  name: 'join-with',
  typeloom: {
    ...JOIN.typeloom,
    value: {
      each: 'payment',
      in: 'data.payments',
      with: { customer: 'data.customers.find(item => item.id == payment.customerId)' },
      to: { fields: { id: 'payment.id', customer: 'customer.name.orFail()', amount: 'payment.amount' } },
    },
  },
};
