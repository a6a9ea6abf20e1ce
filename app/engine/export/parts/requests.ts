export { sendRequest } from '../../http/send.ts';
