import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './theme.css';
import { setNonce } from 'get-nonce';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { startLanguage } from './i18n/language.js';
import { styleNonce } from './theme.js';

// For the style sheet with which a dialog stops the page from scrolling.
setNonce(styleNonce());

await startLanguage();
createRoot(document.getElementById('app')!).render(<App />);
