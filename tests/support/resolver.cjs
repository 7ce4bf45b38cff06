// The source imports `./a.js` for `a.ts`, and some packages have nothing to offer `require`.
module.exports = (request, options) => {
  try {
    return options.defaultResolver(request, options);
  } catch {
    return request.startsWith('.')
      ? options.defaultResolver(request.replace(/\.js$/, ''), options)
      : options.defaultResolver(request, { ...options, conditions: ['node', 'import', 'default'] });
  }
};
