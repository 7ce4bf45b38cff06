export default { greeting: 'Hello from the scope' };
