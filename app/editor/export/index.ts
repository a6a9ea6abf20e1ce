// Share: a flow as a converter page or as a JavaScript module, and the project as a file. The dialogs load on demand.
export { SHARE_CHOICES, ShareMenu } from './ShareMenu.tsx';
