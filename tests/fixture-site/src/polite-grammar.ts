export default { keyword: /\bplease\b/ };
