// The API page, where flows are published as REST operations.
export { ApiPage } from './ApiPage.tsx';
