export default { fromScope: 'site scope', 'not-an-identifier': 1 };
