import '@fontsource/roboto-mono/latin-400.css';
import 'prismjs/themes/prism.css';
import './src/site.css';
