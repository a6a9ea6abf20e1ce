// Random shop data, and random mappings of it written in plain JavaScript, apart from the engine and the search.

/** A small seeded generator (an LCG), so that every run sees the same cases. */
export function randomSource(seed) {
  let state = (seed * 2654435761) % 2 ** 32;
  const next = () => (state = (state * 1664525 + 1013904223) % 2 ** 32) / 2 ** 32;
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([left], [right]) => left - right)
      .map(([, item]) => item);
  return { between, shuffled, pick: (items) => items[between(0, items.length - 1)] };
}

const FIRST = ['Ada', 'Bo', 'Chen', 'Dara', 'Emeka', 'Farah', 'Gus', 'Hana', 'Ines', 'Jon'];
const LAST = ['Byron', 'Lund', 'Okafor', 'Silva', 'Tanaka', 'Weber', 'Novak', 'Haddad'];
const GOODS = ['desk lamp', 'oak shelf', 'tea pot', 'wool rug', 'wall clock', 'door mat', 'fruit bowl'];
const TAGS = ['gift', 'urgent', 'retail', 'export', 'sample', 'repeat'];

export function randomShop({ between, pick, shuffled }) {
  const some = (low, high, make) => Array.from({ length: between(low, high) }, (_, index) => make(index));
  const products = shuffled(GOODS)
    .slice(0, 4)
    .map((title, index) => ({ code: `P${between(10, 99)}${index}`, title, grams: between(120, 9000) }));
  const [first, last] = [pick(FIRST), pick(LAST)];
  const regions = shuffled(['north', 'south', 'east']);
  return {
    id: between(10000, 99999),
    placedAt: new Date(between(1.6e9, 1.8e9) * 1000).toISOString().replace('.000', ''),
    paidAt: between(1.6e9, 1.8e9),
    cents: between(1001, 99999),
    shipping: between(301, 1999) / 100,
    discount: between(101, 299) / 100,
    buyer: {
      first,
      last,
      email: `${first}.${last}@${pick(['example.com', 'example.org', 'shop.example'])}`.toLowerCase(),
      country: pick(['de', 'jp', 'br']),
      age: String(between(18, 90)),
      note: `  ${pick(['ring twice', 'leave outside'])} `,
    },
    tags: shuffled(TAGS).slice(0, between(2, 4)),
    products,
    orders: shuffled(
      some(4, 6, (index) => ({
        ref: `R-${between(100, 999)}${index}`,
        region: regions[index % 3],
        open: index < 2 ? index === 0 : between(0, 1) === 1,
        lines: some(1, 3, () => ({
          product: pick(products).code,
          qty: between(2, 9),
          price: between(150, 9000) / 100,
        })),
      })),
    ),
  };
}

const exact = (number) => Number(number.toFixed(6));
const total = (numbers) => exact(numbers.reduce((sum, number) => sum + number, 0));
const day = (iso) => iso.slice(0, 10).split('-');

/** By the kind of mapping; then by an output key's name, where that tells something. */
const RECIPES = {
  copies: { reference: (shop) => shop.id, contact: (shop) => shop.buyer.email, labels: (shop) => shop.tags },
  conversions: {
    orderNo: (shop) => String(shop.id),
    years: (shop) => Number(shop.buyer.age),
    fee: (shop) => shop.shipping.toFixed(2),
  },
  text: {
    land: (shop) => shop.buyer.country.toUpperCase(),
    remark: (shop) => shop.buyer.note.trim(),
    domain: (shop) => shop.buyer.email.split('@')[1],
    sortName: ({ buyer }) => `${buyer.last}, ${buyer.first}`,
    greeting: (shop) => `Dear ${shop.buyer.first}, order #${shop.id} has shipped.`,
    initials: ({ buyer }) => buyer.first[0] + buyer.last[0],
    keywords: (shop) => shop.tags.join(' | '),
  },
  dates: {
    day: (shop) => day(shop.placedAt).reverse().join('.'),
    paid: (shop) => new Date(shop.paidAt * 1000).toISOString().replace('.000', ''),
    epoch: (shop) => Date.parse(shop.placedAt) / 1000,
    month: (shop) => day(shop.placedAt).slice(0, 2).join('-'),
  },
  arithmetic: {
    euros: (shop) => shop.cents / 100,
    netFee: (shop) => exact(shop.shipping - shop.discount),
    extras: (shop) => exact(shop.shipping + shop.discount),
    kilos: (shop) => shop.products.map(({ grams }) => grams / 1000),
  },
  lists: {
    invoices: (shop) =>
      shop.orders.map((order) => ({
        no: order.ref,
        rows: order.lines.map((line) => ({ of: order.ref, amount: exact(line.qty * line.price) })),
      })),
    flat: (shop) =>
      shop.orders.flatMap((order) =>
        order.lines.map((line) => ({ order: order.ref, item: line.product, units: line.qty })),
      ),
    pending: (shop) => shop.orders.filter((order) => order.open).map((order) => order.ref),
    northern: (shop) =>
      shop.orders
        .filter((order) => order.region === 'north')
        .map((order) => ({ no: order.ref, shop: shop.id })),
  },
  summaries: {
    orderCount: (shop) => shop.orders.length,
    firstRef: (shop) => shop.orders[0].ref,
    weight: (shop) => total(shop.products.map(({ grams }) => grams)),
    revenue: (shop) => total(shop.orders.flatMap(({ lines }) => lines.map((line) => line.qty * line.price))),
    sums: (shop) =>
      shop.orders.map((order) => ({
        no: order.ref,
        due: total(order.lines.map((line) => line.qty * line.price)),
      })),
  },
  'groups and lookups': {
    areas: (shop) =>
      [...new Set(shop.orders.map((order) => order.region))].map((area) => ({
        area,
        refs: shop.orders.filter((order) => order.region === area).map((order) => order.ref),
      })),
    goods: (shop) =>
      shop.orders.flatMap(({ lines }) =>
        lines.map((line) => ({
          what: shop.products.find(({ code }) => code === line.product).title,
          units: line.qty,
        })),
      ),
  },
  constants: { source: () => 'webshop' },
};

/** Four recipes. Half the time a key is given a name that tells nothing. */
export function randomMapping({ between, shuffled }) {
  const recipes = shuffled(Object.values(RECIPES).flatMap(Object.entries)).slice(0, 4);
  const keys = recipes.map(([name, recipe], index) => [
    between(0, 1) === 1 ? name : `field${'ABCD'[index]}`,
    recipe,
  ]);
  return (shop) => Object.fromEntries(keys.map(([key, recipe]) => [key, recipe(shop)]));
}
