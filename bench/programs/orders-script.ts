// What a programmer would write instead of `typeloom run`. Arguments: the input file and the output file.
import { readFileSync, writeFileSync } from 'node:fs';
import { invoicesByHand } from '../workloads/orders-by-hand.ts';

const [input = '', output = ''] = process.argv.slice(2);
writeFileSync(output, JSON.stringify(invoicesByHand(JSON.parse(readFileSync(input, 'utf8')))));
