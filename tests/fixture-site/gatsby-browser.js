// The tests count columns, and a bare machine has no monospaced font.
import '@fontsource/roboto-mono/latin-400.css';
import './src/site.css';
