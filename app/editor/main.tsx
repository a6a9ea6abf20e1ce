import './ui/base.css';
import './ui/theme.ts';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { startStorage } from './storage/start.ts';

const root = document.getElementById('root');
if (root) void startStorage().finally(() => createRoot(root).render(<App />));
