import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/index.ts';
import { startStorage } from './storage/index.ts';
import { startTheme } from './ui/index.ts';

startTheme();
const root = document.getElementById('root');
if (root) void startStorage().finally(() => createRoot(root).render(<App />));
