/** What the next word is to the shell. */
export type Place =
  | 'command'
  | 'argument'
  | 'test'
  | 'array'
  | 'loop-variable'
  | 'loop-in'
  | 'case-subject'
  | 'case-pattern'
  | 'function-name';

const KEYWORD = /^(?:if|then|elif|else|fi|while|until|do|done|for|select|case|esac|function)$/;
/** Other words after which a command or a keyword may come. */
const RUNNER = /^(?:sudo|doas|env|time|exec|nohup|nice|xargs|watch|command|builtin|coproc|!|[{}])$/;

const PLACE_AFTER = new Map<string, Place>([
  ['for', 'loop-variable'],
  ['select', 'loop-variable'],
  ['case', 'case-subject'],
  ['function', 'function-name'],
  ['[[', 'test'],
]);

/** The words that open a compound command, with the word that closes it. */
const CLOSER_OF = new Map([
  ['if', 'fi'],
  ['case', 'esac'],
  ['for', 'done'],
  ['select', 'done'],
  ['while', 'done'],
  ['until', 'done'],
  ['{', '}'],
  ['[[', ']]'],
]);

/** Follows the words and symbols of a script, to know which words are commands and where they end. */
export class CommandLine {
  place: Place = 'command';
  /** Whether the next word is the file of a redirection. */
  isRedirected = false;
  /** After `|`, `&&` or a function's name, where a line break ends nothing. */
  awaitsCommand = false;
  private parentheses = 0;
  /** The words that must still come, innermost last. */
  private readonly closers: string[] = [];

  /** Whether a line break here would end the command. */
  get isComplete(): boolean {
    return !this.awaitsCommand && !this.parentheses && !this.closers.length;
  }

  get awaitsParenthesis(): boolean {
    return this.parentheses > 0 || this.place === 'case-pattern';
  }

  isKeyword(word: string): boolean {
    if (this.place === 'loop-in') return word === 'in' || word === 'do';
    if (this.place === 'case-subject') return word === 'in';
    if (this.place === 'case-pattern') return word === 'esac';
    return this.place === 'command' && KEYWORD.test(word);
  }

  passWord(word: string): void {
    const { place } = this;
    if (!this.isRedirected) this.openOrClose(word);
    if (this.isRedirected) this.isRedirected = false;
    else if (place === 'command') {
      const leadsToCommand = KEYWORD.test(word) || RUNNER.test(word);
      this.place = PLACE_AFTER.get(word) ?? (leadsToCommand ? 'command' : 'argument');
    } else if (place === 'loop-variable') this.place = 'loop-in';
    else if (place === 'function-name' || (place === 'loop-in' && word === 'do')) {
      this.place = 'command';
    } else if (place === 'case-subject' && word === 'in') this.place = 'case-pattern';
    else if (place === 'loop-in' || word === ']]' || this.isKeyword(word)) this.place = 'argument';
  }

  private openOrClose(word: string): void {
    const isCommand = this.place === 'command';
    const closer = isCommand && CLOSER_OF.get(word);
    if (closer) this.closers.push(closer);
    else if (word === this.closers.at(-1) && (isCommand || word === ']]' || this.isKeyword(word))) {
      this.closers.pop();
    }
    if (this.place === 'function-name') this.awaitsCommand = true;
  }

  passSymbol(symbol: string): void {
    const { place } = this;
    this.isRedirected = false;
    if (/^(?:&&|\|)/.test(symbol)) this.awaitsCommand = true;
    if (place === 'case-pattern') {
      if (symbol === ')') this.place = 'command';
      return;
    }
    if (symbol.endsWith('(')) this.parentheses++;
    else if (symbol === ')') this.parentheses = Math.max(0, this.parentheses - 1);

    if (/^;[;&]/.test(symbol)) this.place = 'case-pattern';
    else if (place === 'array') this.place = symbol === ')' ? 'command' : place;
    else if (place === 'test' && symbol !== '\n' && symbol !== ';') return;
    else if (place === 'case-subject' && symbol === '\n') return;
    // In a post, `(…)` after a command is more often a remark than a subshell.
    else if (place !== 'argument' || !/^[()]$/.test(symbol)) this.place = 'command';
  }
}
