export default ({ code }) => Number(code);
