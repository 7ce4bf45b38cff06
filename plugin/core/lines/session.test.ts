import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';
import { showFence } from '../../../tests/support/show-fence.js';

const copyOf = (info, code) => showFence(info, code).copy;
const copies = (rows) =>
  test.each(rows)('%j: %j', (info, code, copy = code) => {
    expect(showFence(info, code)).toMatchObject({ problems: [], copy });
  });

describe('a shell command is copied whole', () => {
  test.each([
    'for f in *.md; do\n  wc "$f"\ndone',
    'for ((i = 0; i < 3; i++))\ndo echo done\ndone | sort',
    'if [ -f a ]; then\n  echo fi\nelse\n  b\nfi',
    'while read -r a; do\n  b\ndone < list',
    'case $1\nin\n  if) a ;;\n  (b | c) d\nesac',
    'up() {\n  cd ..\n}',
    'up()\n{\n  { cd ..; } }',
    'function up\n{\n  cd ..\n}',
    'function up() {\n  cd ..\n}',
    'a=$(\n  date\n)',
    'a=(\n  if\n  b\n)',
    'echo `a\nb`',
    'echo ${a:-b\nc}',
    'echo $((1 <<\n2))',
    '(cd a\nmake)',
    'diff <(\na) b',
    '[[ a &&\n  b ]]',
    'a && # why\n\nb ||\nc |\nd',
    'cat <<the-end\nif\nthe-end',
    "cat <<'A B' <<-END.TXT>out\n\nA B\n\tb\n\tEND.TXT",
    'cat <<! |\na\n!\nsort',
    'a=$(cat <<EOF\n)\nEOF\n)',
    'echo "$(a "b\nc")"',
    'echo if for { \\\\',
    'echo a#b \\\n  c',
    'cat <<< EOF',
    'cat <<EOF\nrun: |\n  cat <<EOF\n  EOF\nEOF',
  ])('%j', (command) => {
    for (const second of ['', '> ', 'for dquote> ']) {
      const typed = command.replaceAll('\n', `\n${second}`);
      expect(copyOf('console', `$ ${typed}\n> output\n$ next\nmore`)).toBe(`${command}\nnext`);
    }
  });

  copies([
    ['sh', '$ a \\\n  # why\n  -b\nout', 'a \\\n  # why\n  -b'],
    ['sh', '$ a \\\n  -b \\\n> log\nout', 'a \\\n  -b \\\n> log'],
    ['sh', '$ cat <<EOF\n> quoted\nEOF', 'cat <<EOF\n> quoted\nEOF'],
    ['sh', '$ cat <<EOF\n> a\n>\n> EOF\na', 'cat <<EOF\na\n\nEOF'],
    ['sh', '$ a=$(cat <<EOF\n$ b\nEOF\n)\nout', 'a=$(cat <<EOF\n$ b\nEOF\n)'],
    ['sh', '$ cat <<EOF\n  a\n  EOF\na', 'cat <<EOF\n  a\n  EOF'],
    ['sh', '$ git clone <url>\nCloning', 'git clone <url>'],
    ['sh', '$ ssh <<host>>\nWelcome', 'ssh <<host>>'],
    ['sh', '$ cd C:\\site\\\nout', 'cd C:\\site\\'],
    ['sh', '$ a `\n  -b\nout', 'a `\n  -b'],
    ['sh', "$ echo it's\nout\n$ echo it's", "echo it's\necho it's"],
  ]);
});

describe('a command that never ends takes all up to the next prompt', () => {
  copies([
    ['sh', '$ for a in b; do\n  c\n\n$ d\nout', 'for a in b; do\n  c\nd'],
    ['sh', '$ cat <<EOF\na\n$ b\nout', 'cat <<EOF\na\nb'],
    ['sh', '$ if a; then\n> b\n^C', 'if a; then\nb'],
    ['sh', '$ if a; then\n$ b\n$ fi\nout', 'if a; then\nb\nfi'],
    ['sh {outputLines: 3}', 'if a; then\n  b\nout\nc', 'if a; then\n  b\nc'],
  ]);
});

describe('prompts', () => {
  test.each([
    '(.venv)$ ',
    '(base) (app) $ ',
    '(env) ada@box:~/my site$ ',
    'ada@box ~/site (main) $ ',
    'ada@box site % ',
    'ada@box ~/site> ',
    'root@box:/srv# ',
    '[root@box srv]# ',
    '[~/site]$ ',
    'Book:site ada$ ',
    '~/blog$ ',
    '~/blog (main) $ ',
    'blog$ ',
    'bash-5.2# ',
    '/ # ',
    '└─$ ',
    '➜  blog git:(main) ✗ ',
    '~/blog ❯ ',
    '  $ ',
    '$\u00a0',
    'PS D:\\my site>',
    '(env) PS /home/ada> ',
    '(env) D:\\site>',
  ])('%j', (prompt) => {
    expect(showFence('console', `${prompt}make a\nout\n${prompt}ls`)).toMatchObject({
      copy: 'make a\nls',
      prompts: { 0: prompt.replace(/\s?$/, ' ') },
    });
  });

  test.each([
    'US$ 5',
    'end$',
    '# remark',
    '> site@1.0.0 build',
    '>>> Installing',
    '  $ tool --help',
    '➜  Local: here',
    'key=> value',
    '/bin/app # starts it',
    'git@host: Permission denied #',
    'C:\\tool.exe>log',
  ])('%j is output', (line) => {
    expect(copyOf('console', `$ a\n${line}`)).toBe('a');
  });
});

describe('root shells', () => {
  test.each([
    'sudo -s',
    'sudo su -',
    'su',
    'sudo bash',
    'ssh root@box',
    'docker run -it debian /bin/bash',
  ])('%j opens one, until the next `$`', (command) => {
    const code = `$ ${command}\n# a \\\n  b\nout\n# highlight-next-line\n# exit\n$ cat c\n# remark`;
    expect(copyOf('console', code)).toBe(`${command}\na \\\n  b\nexit\ncat c`);
  });

  copies([
    ['console', '$ sudo cat a\n# remark', 'sudo cat a'],
    ['console', '$ sudo sed -i s/a/b/ c\n# remark', 'sudo sed -i s/a/b/ c'],
    ['console', '$ su\n# python3\n>>> 1\n1\n# ls', 'su\npython3\n1\nls'],
    ['console', '# First this\nmake'],
  ]);
});

describe('Windows', () => {
  copies([
    ['powershell', 'PS> ls |\n>> sort\n>>\nout', 'ls |\nsort\n'],
    ['powershell', 'PS> ls E:\\old\\\nout', 'ls E:\\old\\'],
    ['powershell', '$ ls "old\\" `\n  -Force\nout', 'ls "old\\" `\n  -Force'],
    ['console', 'PS> if ($a) { # :(\n  "}"\n}\nout', 'if ($a) { # :(\n  "}"\n}'],
    ['powershell', 'PS> $a = @"\nit\'s "\n"@\nout', '$a = @"\nit\'s "\n"@'],
    ['powershell', 'PS> curl \\\n  -L a\nout', 'curl \\\n  -L a'],
    ['powershell', 'PS> if ($a)\n{ b }\nelse\n{\n}\nout', 'if ($a)\n{ b }\nelse\n{\n}'],
    ['powershell', 'PS> cat a.json\n{\n}', 'cat a.json'],
    ['powershell', 'PS> npm start\n> site@1.0.0 start', 'npm start'],
    ['cmd', 'Microsoft Windows [Version 10]\n\nC:\\>a ^\nMore? b\nout', 'a ^\nb'],
    ['cmd', "C:\\>for %a in (*) do (\n  echo it's\n)\nout", "for %a in (*) do (\n  echo it's\n)"],
    ['cmd', 'C:\\>cd a\\\nout', 'cd a\\'],
    ['bat', '@echo off\nC:\\tools\\build>log'],
  ]);
});

describe('other programs', () => {
  copies([
    ['ruby', 'irb(main):001:1* def a\nirb(main):002:0> end\n=> :a', 'def a\nend'],
    ['ruby', '[1] pry(main)> 1\n=> 1\n3.3.0 :002 > 2\nblog(dev)> 3', '1\n2\n3'],
    ['ruby', '>> 1\n=> 1', '1'],
    ['ruby', 'def a; end\nirb(main):001> a'],
    ['sql', 'blog=> SELECT (1\nblog(> )\nblog-> ;\n(1 row)', 'SELECT (1\n)\n;'],
    ['sql', "blog=# SELECT ';'\n  FROM a; -- all\n(1 row)", "SELECT ';'\n  FROM a; -- all"],
    ['sql', 'blog=# DO $f$ a;\nb $f$;\nDO\nblog=# \\dt\nnone', 'DO $f$ a;\nb $f$;\n\\dt'],
    ['sql', 'mysql> use a\nChanged\nmysql> SELECT 1\n    -> \\G\n1', 'use a\nSELECT 1\n\\G'],
    ['sql', 'MariaDB [(none)]> SELECT 1;\n1', 'SELECT 1;'],
    ['sql', 'sqlite> .tables\na\nsqlite> SELECT\n   ...> 1;\n1', '.tables\nSELECT\n1;'],
    ['sql', '$ mysql\nWelcome\nmysql> SELECT 1;\n1', 'mysql\nSELECT 1;'],
    ['sql', 'SQL> SELECT 1\n  2  FROM dual;\n1', 'SELECT 1\nFROM dual;'],
    ['redis', 'redis> PING\nPONG', 'PING'],
    ['irb', 'Hello\nirb(main):001> 1\n=> 1', '1'],
    ['sql', 'CALL a(\nb=> 1);'],
    ['sh', 'mysql -u root\nmysql> SELECT 1;'],
    ['sh', '$ psql blog\nblog=> SELECT 1;\n1\n$ ls', 'psql blog\nSELECT 1;\nls'],
    ['sh', '127.0.0.1:6379[1]> GET a\n"b"\nredis> PING', 'GET a\nPING'],
    ['js', 'blog> db.a.find({\n  b: ")"\n})\n[]', 'db.a.find({\n  b: ")"\n})'],
    ['sh', '$ mongo\n> db.a.find({\n... })\n[]', 'mongo\ndb.a.find({\n})'],
    ['sh', '$ node\n> 1 + 1\n2', 'node\n1 + 1'],
    ['js', '> 1 + 1\n2'],
    ['py', '$ pip install a\n\nimport a'],
    ['py', '$ python3\n>>> 1\n1', 'python3\n1'],
    ['py', 'Python 3.13.0\n[GCC 14] on linux\nType "help"\n>>> 1\n1', '1'],
  ]);

  test('a command has the colours of the block', () => {
    expect(showFence('sql', 'mysql> SELECT 1;\nSELECT').tokens('keyword')).toEqual(['SELECT']);
  });
});

describe('with no language', () => {
  copies([
    ['', '$ make \\\n  all\nout', 'make \\\n  all'],
    ['title=Build', '# First\nada@box:~$ make\nout', 'make'],
    ['', 'mysql> SELECT 1;\n1', 'SELECT 1;'],
    ['', 'yarn run v1\n$ gatsby build\nerror'],
    ['', '$ 5.00 a month'],
    ['', '$ x^2 $'],
    ['text', '$ make\nout'],
  ]);
});

describe('prompt="…"', () => {
  copies([
    ['sh prompt="#"', '# a \\\n  b\n####\n# highlight-next-line\n$ c', 'a \\\n  b\nc'],
    ['sh prompt=">"', '> a\nout\n> b', 'a\nb'],
    ['text prompt="[x]* "', '[x]* a\nx b', 'a'],
    ['text prompt="%,>"', '% a\n> b\nout', 'a\nb'],
    ['haskell prompt="ghci>"', 'ghci>if a then [\n  1] else []\n[1]', 'if a then [\n  1] else []'],
    ['sh prompt=""', '$ a\nout'],
  ]);
});

test.each(['prism', 'shiki'])(
  'MDX and Markdown show the same sessions with %s',
  async (highlighter) => {
    const source = [
      fence('console', '$ while a; do\n> b\n> done\nout'),
      fence('powershell', 'PS> c |\n>> d\nout'),
      fence('sql', 'blog=# SELECT\nblog-# 1;\nout'),
      fence('', '$ e\nout'),
      fence('sh prompt="#"', '# f\nout'),
    ].join('\n');
    const commands = ['while a; do\nb\ndone', 'c |\nd', 'SELECT\n1;', 'e', 'f'];
    const options = { highlighter, cacheDirectory: temporaryFolder() };
    const mdx = await renderPost(source, { options });
    const { html } = await renderMarkdown(source, { options });

    const lines = commands.flatMap((command) => [...command.split('\n'), 'out']);
    expect([mdx.render(), html].map((page) => textsOf(page, 'token-line'))).toEqual([lines, lines]);
    expect(
      elementsOf(html).flatMap(({ attributes }) => attributes['data-fence-copy'] ?? []),
    ).toEqual(commands);
    // The module has its blocks as JSON in a string.
    for (const copy of commands)
      expect(mdx.module).toContain(JSON.stringify(`"copy":${JSON.stringify(copy)}`).slice(1, -1));
  },
  60_000,
);

describe('generated sessions', () => {
  const simple = fc.constantFrom(
    ...['ls -l', 'echo done fi }', 'a=1 b "c d"', "echo 'a\nb'", 'echo "a\n$(b "c")"', 'a \\\n -b'],
    ...['echo a#b \\" \\\\', "echo $'a\\'\nb'", 'a=(b\nc)', '[[ a &&\nb ]]', '((a <<= 1))'],
    ...['cat <<< a', 'echo ${a:-"b"} $#', 'a >log 2>&1', 'echo `a\nb`'],
  );
  const { list } = fc.letrec((tie) => {
    const stop = fc.constantFrom('; ', '\n', " # it's (\n", '\n\n');
    const body = fc.tuple(tie('list'), stop).map((parts) => parts.join(''));
    const around = (before, after) => body.map((text) => before + text + after);
    const link = fc.constantFrom(' && ', ' &&\n', ' |\n', ' || # a\n', '; ');
    return {
      command: fc.oneof(
        { maxDepth: 3 },
        simple,
        around('for a in do b; do ', 'done'),
        around('until a\ndo\n', 'done <b'),
        around('if a; then\n', 'fi'),
        around('if ', 'then a; else b\nfi'),
        around('case a in\n(b|if) ', ';;\nesac'),
        around('f() {\n', '}'),
        around('function f\n{ ', '}'),
        around('( ', ')'),
        around('a "$( ', ')"'),
        around('{ cat <<a-b\n"\ndone\na-b\n', '}'),
      ),
      list: fc.oneof(
        tie('command'),
        fc.tuple(tie('command'), link, tie('command')).map((parts) => parts.join('')),
      ),
    };
  });
  const commands = fc.sample(list, { seed: 25, numRuns: 150 });
  const output = fc.constantFrom('', 'ok', "it's", 'say "', 'done', '> a@1 b', ') }', 'a \\');
  const outputs = fc.sample(fc.array(output, { maxLength: 3 }), { seed: 25, numRuns: 150 });

  const copied = ['', '> '].map((second) => {
    const lines = commands.flatMap((command, index) => [
      `$ ${command.replaceAll('\n', `\n${second}`)}`,
      ...outputs[index],
    ]);
    return copyOf('console', lines.join('\n'));
  });
  const isValid = (input) => {
    const { error, status, stderr } = spawnSync('bash', ['-n'], { input, encoding: 'utf8' });
    if (error) throw error;
    // A here-document that is cut short is only a warning.
    return status === 0 && stderr === '';
  };

  test('Copy gives the commands and nothing else', () => {
    expect(copied).toEqual([commands.join('\n'), commands.join('\n')]);
  });

  test('bash takes what Copy gives, and would not take first lines alone', () => {
    expect(copied.map(isValid)).toEqual([true, true]);
    expect(isValid(commands.map((command) => command.split('\n')[0]).join('\n'))).toBe(false);
  });
});
