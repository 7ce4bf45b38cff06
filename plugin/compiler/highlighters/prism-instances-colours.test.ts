import { grammarIdOf } from '../../core/languages/catalogue.js';
import { hasTokenType } from '../../core/languages/tokenizer.js';
import { createTokenizers } from './prism-instances.js';

const site = { aliases: { snake: 'python' }, grammars: {} };
const tokenizerFor = createTokenizers(site.grammars, site.aliases);

/** In a sample, `«keyword:if»` has that type throughout, and `«!keyword:if»` has it nowhere. */
const MARK = /«(!?)([\w-]+):([^»]+)»/g;

function check(language: string, sample: string): void {
  const types = tokenizerFor(grammarIdOf(language, site))(sample.replace(MARK, '$3')).flatMap(
    (runs) => [...runs.flatMap((run) => run.text.split('').map(() => run)), undefined],
  );
  const marks = Array.from(sample.matchAll(MARK));
  expect(marks).not.toEqual([]);
  const found = marks.map(({ index, 2: type, 3: text }) => {
    const start = sample.slice(0, index).replace(MARK, '$3').length;
    const has = types
      .slice(start, start + text.length)
      .flatMap((run) => (run ? hasTokenType(run, type) : []));
    return `«${has.every(Boolean) ? '' : has.some(Boolean) ? '?' : '!'}${type}:${text}»`;
  });
  expect(found).toEqual(marks.map(([mark]) => mark));
}

const each = (languages: string[], samples: string[]): void =>
  test.each(languages.flatMap((language) => samples.map((sample) => [language, sample])))(
    '%s: %j',
    check,
  );

describe('JSX', () =>
  each(
    ['js', 'jsx', 'tsx'],
    [
      'const a = <p «attr-name:className»="«attr-value:x»">«plain-text:wait for it»</p>;',
      "ok ? <b>«plain-text:It's on»</b> : <«tag:i»>It's off</i>;\n«keyword:const» z = «string:'a'»;",
      '<p>«plain-text:a // b /* c `d "e»</p>;\n«keyword:let» z; «comment:// f»',
      '<Box sx={{ a: { b: { c: { d: «number:1» } } } }} «attr-name:id»="x">«!keyword:for»</Box>',
      '<A b={<C d={«string:"}"»}>«plain-text:it\'s»</C>} {«spread:...e»} «comment:// f»\n «attr-name:g» />',
      '<>{list.«function:map»((a) => <«class-name:Ui.Row»>«plain-text:if»</Ui.Row>)}{«comment:/* a */»}</>',
      '<a href="C:\\" «attr-name:b» = "«attr-value:c»" ... «attr-name:d» />',
      'import A from "a"\n\n<«tag:A» />\n«comment:// or»\n<«tag:A» b />',
      '<a b=\n<«tag:c» «attr-name:d»>«plain-text:half typed»',
      'if (a <«!tag:b» && c> d) go(«string:"x"»);\nfor (i = 0; i<«!tag:n»; i++) «function:f»(i>1)',
      'const f = <T «keyword:extends» object>(x: T) => x;\n«keyword:const» s = «string:"a"»;',
      'f = <«!tag:T»,>(x) => x; g = <«!tag:T»>(x: T): T => x; h = <«keyword:const» T = 1>() => «number:1»',
      '<B>«plain-text:(note): read»</B>',
      '<List<{ a: «string:"b"» }> «attr-name:items»={c}>«plain-text:none»</List>',
    ],
  ));

describe('the fragments of a tutorial', () =>
  each(
    ['js', 'tsx'],
    [
      "render() {\n  ...\n  return (\n    <p>«plain-text:Don't»</p> «comment:// highlight-line»\n  );",
      '<A />\n<B>«plain-text:it\'s»</B>\n\n«comment:// Wrong:»\n<«tag:a» b=«attr-value:"c"»>...</a>',
      '  </li>\n  )}\n</«tag:ul»>\n);\n«keyword:const» a = «string:"b"»',
      'class A extends B<«!tag:Props», State> {\n  c: ?Array<«!tag:D»> = [];\n  e = (): Node => <«tag:i» />;\n«comment:// f»',
      '<ul>\n  {«comment:/* highlight-start */»}\n  <li {...} a={...}>«plain-text:for you»</li>\n  «plain-text:...»\n</ul>',
    ],
  ));

describe('scripts', () => {
  each(
    ['js', 'ts', 'tsx'],
    [
      'a = b «operator:/» c «operator:/» d; e = «regex:/[/"]\\/\'/g».test(f); i++ «operator:/» 2 / 3',
      '`a ${`b ${{ c: { d: { e: «number:1» } } }.c} «string:// f»`} «string:g»`; «keyword:let» h',
      'a = «string:"/* b"»; «comment:// it\'s»\nc = «string:"*/"»',
      '«keyword:using» a = b(); «!keyword:using»(c); d.«!keyword:default»; ({ «!keyword:class»: 1 })',
      'styled(A).attrs(() => b)`«property:color»: ${«function:c»()}; «property:top»: 0`',
      'html`<«tag:p» id=${a}>`; gql`«keyword:query» { a }`',
      '«hashbang:#!/usr/bin/env node»\nconst «function-variable:a» = () => «constant:MAX» + «number:1_0n»',
      'new «class-name:Map»({ «string-property:"a"»: «boolean:true» })',
    ],
  );
  each(
    ['js'],
    [
      'function f(«parameter:a, b») {} if («!parameter:c») {} «parameter:d» => ({ «literal-property:e»: 1 })',
    ],
  );
  each(
    ['ts', 'tsx'],
    [
      'a «keyword:satisfies» B; Err.«!keyword:is»(c); (d): d «keyword:is» «builtin:string» => e',
      '«keyword:type» «class-name:A» = 1; const «!keyword:type» = «generic-function:useState<B>»(); «decorator:@Input»()',
    ],
  );
  each(['ts'], ['const a = <«!tag:any»>b; «keyword:const» c = 1']);
});

describe('shell', () => {
  each(
    ['bash', 'shell-session'],
    [
      '«function:npx» create-thing «parameter:--dry-run» «!builtin:test» «!keyword:done» «string:"x"»',
      '«assign-left:A»=1 «function:sudo» -E «function:./run» | «function:jq» . && «builtin:cd» «!function:git»',
      'one \\\n  «!function:two» > «!function:three» 2>&1; «function:four» $(«function:five» `«function:six»`)',
      "a b«!comment:#c» ${#d} «string:\"e # f\"» «comment:# it's»\n«function:g» «string:'h'»",
      'echo "$(«function:a» "b")«string: c»" «!string:d»',
      "cat <<EOF | «function:tee»\n«string:it's # text» «variable:$a»\nEOF\n«function:next»",
      "cat <<-'EOF'\n«!variable:$a»\n\tEOF\n«function:next»",
      '«keyword:for» «variable:a» «keyword:in» «!function:b»; «keyword:do» «function:c»; «keyword:done»',
      'case $a in\n «!function:b»|c) «function:d»;;\n «!function:e») f;;\n«keyword:esac»\n«function:g»',
      'if [[ a && «!function:b» ]]; then «function:c»; fi; d=(«!function:e»\n«!function:f»); «function-name:g»() { «function:h»; }',
      "echo «!string:don't»\n«function:next» «comment:# remark»",
    ],
  );
  each(['bash', 'shell-session'], ['$ «function:deno» run «string:"a"»']);
  each(['shell-session'], ['% «function:deno» run\n«output:done»']);
});

describe('components', () => {
  each(
    ['vue', 'svelte', 'astro'],
    [
      '<script lang="ts">«keyword:type» A = «string:"<b>"»</script><style lang="scss">«variable:$a»: 1</style>',
      '«comment:<!-- {{ a }} -->»<«class-name:Card» «attr-name:b»="«attr-value:c»">«!string:it\'s» «entity:&amp;» it\'s</Card>',
    ],
  );
  each(
    ['vue'],
    [
      '<p v-if="a > «number:1»" «attr-name:@click.stop»="«function:b»()" c="«!function:d»()">{{ n.«function:toFixed»(2) }} { «!keyword:if» }</p>',
    ],
  );
  each(
    ['svelte'],
    [
      '{«keyword:#if» n > 1}<a «attr-name:onclick»={() => n++} «attr-name:b»>{«keyword::else if» c}{«keyword:/if»}<«tag:i»>',
      '<a class="b {c ? «string:"d"» : «number:1»}" {«script:e»}>{#await f «keyword:then» g}',
      '{#each «function:list»() «keyword:as» «!function:item» (item.id)}',
    ],
  );
  each(
    ['astro'],
    [
      '«comment:// a.astro»\n---\n«keyword:const» a = 1\n---\n<a href={«keyword:new» URL(b)}>«!keyword:new»</a>',
      "{a.map((b) => <p>«plain-text:it's»<br></p>)} «!plain-text:after» «comment:{/* c */}»",
    ],
  );
  each(['html'], ['<script>a «!keyword:satisfies» b; «keyword:using» c = d</script>']);
});

describe('Markdown', () => {
  each(
    ['md', 'mdx'],
    [
      '---\n«key:a»: b«!comment:#c»\n---\n«title:# Hi»\n```js {1}\n«keyword:let» a «code-block:// b»\n```\n«bold:**c**»',
      '1. a\n\n   ~~~snake\n   «keyword:def» «!keyword:b»(): «comment:# c»\n   ~~~\n«!code-block:d»',
      '````md\n```css\na { «property:top»: 0 }\n```\n«title:# b»\n````\n«!code-block:c»',
      '> ```sh\n> «function:one» \\\n«blockquote:>» «!function:two»\n> ```\n«!code-block:a»',
      '```unknown\n«!title:# a» «!bold:**b**»\n```',
    ],
  );
  each(
    ['mdx'],
    [
      '«keyword:import» A from «string:"a"»\nexport function B() {\n\n  «keyword:return» 1\n}\n\n«!keyword:return»',
      '<A b={{ c: () => «number:1» }}\n  «attr-name:d»>\n\n    «!keyword:it is» «bold:**e**» {«function:f»()}\n</A>',
      '`«!tag:<a>» {` \\{ «!script:b» «comment:{/* c */}»',
    ],
  );
});

describe('SQL', () => {
  each(
    ['sql'],
    [
      'SELECT id INTO «variable:#recent» «keyword:FROM» a JOIN «variable:##all» «keyword:ON» 1',
      'SELECT a FROM\n«!comment:#b» «keyword:WHERE» c «!comment:#>>» d «keyword:AS» e',
      "«comment:# it's one»\n«comment:#two»\nSELECT 1; «comment:#three»\nSELECT 2 «comment:# four»",
      "LIKE 'x' ESCAPE «string:'\\'»;\n«keyword:SELECT» «string:'b'»;",
      "REPLACE(a, «string:'\\'», «string:'/'») «keyword:AS» b, «string:'C:\\d\\'» + «string:'e'»",
      "«string:'it\\'s'», «string:'say \\'hi\\' now'», «string:'a\\''» «keyword:AS» b, «string:'c''d'»",
      "«string:E'a\\', '» «keyword:AS» b",
      "IS «string:$$Ada's table$$»;\n«keyword:SELECT» «string:$a$ $$ -- b $a$», «!string:$1», 'x';",
      "«keyword:AS» $f$\n«keyword:BEGIN» «string:$$a$$» «comment:-- b»\n ' «string:$f$» «keyword:LANGUAGE» 'c'",
      'DELIMITER $$\n«keyword:DROP» VIEW a $$\n«keyword:BEGIN» END$$\n«keyword:BEGIN» END $$\n«keyword:SET»',
      'DELIMITER «!comment://»\nCALL a «comment:// b»\npostgres:«!comment://c»',
      "«comment:-- it's»\n«string:'a -- b /* c'» «comment:/* 'd */» «keyword:FROM» «string:'e'»",
      "«identifier:[Order's]», «identifier:`from`», a[«!identifier:i»], «variable:@'b'», 'c'",
      "«punctuation:[»«!punctuation:name»«punctuation:]» = «string:N'a'» + «string:X'0A'»",
      " Ada's | 1\n«keyword:SELECT» 'a'",
    ],
  );
  each(
    ['mysql', 'postgresql', 'postgres', 'psql', 'plpgsql', 'sqlite', 'tsql', 't-sql', 'mssql'],
    ['«keyword:SELECT» 1'],
  );
});

describe('C#', () =>
  each(
    ['csharp'],
    [
      'var s = «string:"""\n  {"size": 3} // a\n  """»; «keyword:return» «string:""""b"""c""""»;',
      's = $"""«string:a "b" »{«function:c»()}"""; t = $$"""«string:{"d": »{{«function:e»()}}«string:}»""";',
      'a = «string:@"C:\\"»; «keyword:return» «string:@"b ""c""\n// d"» + $@"{e}\\"; «keyword:int» f',
      '$"«string:{{a}} »{(b ? "}" : «function:c»())} «string:// d»"; «comment:// "e»',
      '«preprocessor:#region Ada\'s "a»\nb = «char:\'"\'»; «comment:/* it\'s */» c = «string:"d"»',
      'public «keyword:required» string A; var «!keyword:file» = b;',
    ],
  ));

describe('Ruby', () =>
  each(
    ['ruby'],
    [
      "a = <<~SQL.squish «keyword:if» b «comment:# c»\n«string:  select if it's # d»\n  «delimiter:SQL»\n«keyword:end»",
      'f(<<-"A", <<~B)\n«string:if» #{«keyword:self»}\nA\n«string:if»\nB\n«keyword:if» c',
      "a = <<~'A'\n«string:#{self} A»\n«string:AB»\nA\n«keyword:class» <<self\n«!string:b» <<c\n«!string:d»",
      '«comment:# <<~A»\n«string:"<<~A"»\n«keyword:if» b',
      '«string:"a\n# b"» + "#{c["}"] + «number:1»}«string: # d»" + «string:\'#{e}\'» «comment:# f»',
      'a =~ «regex:/b\'#/» «keyword:if» c.match? «!regex:d» / 2 / e; f.split «regex:/"/» «keyword:do»',
      'a«!string:%(b)» + «string:%w[c # d]» + «regex:%r{e/f}i»',
      '«variable:$\'» + «string:?"» «keyword:if» «symbol::"a b"» «comment:# it\'s "»',
      'f «symbol:if»: «symbol::end», a::«!symbol:B», c ? «!symbol:d»: e',
      "«comment:=begin\nit's\n=end»\n«keyword:if» a\n«comment:__END__\nif»",
    ],
  ));

describe('Python', () =>
  each(
    ['python'],
    [
      'x = f"{row[«string:"id"»]}«string: end»" «keyword:if» f"{f"{«number:1»}"}«string:# a»" «comment:# b»',
      "f'«string:{{a}} »{b«conversion-option:!r»:«format-spec:>9»} {«builtin:len»(c)}' + t'{«number:1»}'",
      '«string:"""a \\""" # b\nif"""» «keyword:if»«string:"c"» «keyword:else» «string:rb\'d\\\ne\'»',
      '«comment:# """ it\'s»\n«keyword:pass»\n«string:"\'\'\'"»; «keyword:pass»; «string:"\'\'\'"»',
      '«!keyword:match» = re.«!keyword:match»(user.«!builtin:id»)\n«keyword:match» a:\n  «keyword:case» (1, 2): b',
    ],
  ));

describe('Dockerfiles', () =>
  each(
    ['dockerfile'],
    [
      "«keyword:RUN» <<EOF\n«string:env | sort\n# it's»\nEOF\n«keyword:ENV» a=b",
      '«keyword:COPY» «options:--chmod=755» \\\n  <<-"A" <<B /c/\n«string:from d»\n\tA\n«string:user e»\nB\n«keyword:USER» f',
      'RUN echo $((1<<a)) <<<b\n«keyword:ENV» c=d\n«comment:# RUN <<E»\n«keyword:ENV» f=g',
    ],
  ));

describe("Prism's own grammars", () => {
  each(
    ['css'],
    ['«comment:/* a /* b /*/» «selector:c d» {}\n@e f; «selector:g» {} «!comment:/* h»'],
  );
  each(['html'], ['<script>a("<script>"); «keyword:let» b</script><a <«tag:i» «attr-name:c»>']);
  each(['md'], ['«title:a b\n===»\n\n  «list:-» [c «url:[d](e)»\n\n\n  «title:# f»']);
  each(['yaml'], ['- «key:a-b»: {«key:c»: 1, «key:d»: 2}\n? «key:e»: f']);
  each(
    ['css'],
    [
      '«selector:a»[b=«attr-value:"c"»] { «property:top»: «number:0»; «property:--d»: var(«variable:--e») }',
    ],
  );
  each(
    ['yaml'],
    [
      'run: sed "s/a.«!important:*b»/c/" «!important:&&» «!important:*.js» x«!comment:#y» Hi«!tag:!» «comment:# z»',
      'a: «important:&b» 1\nc: «important:*b»\nd: «tag:!Ref» «important:&e» f\ng: [«important:*b», «important:*e»]\nh:\n  - «important:*b»',
      'a: «string:"b: *c, !d"» «comment:# e: *f»',
      'a: «!important:b» «!important:# e: *f»',
    ],
  );
});
