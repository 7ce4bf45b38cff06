const { createElement } = require('react');

module.exports = ({ code }) => createElement('p', { className: 'common-fence' }, code);
