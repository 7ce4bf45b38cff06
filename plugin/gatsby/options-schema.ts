import type { PluginOptionsSchemaArgs } from 'gatsby';
import { allNamedThemes, VS_CODE_KEYS } from '../compiler/highlighters/theme-option.js';

type Schema = ReturnType<PluginOptionsSchemaArgs['Joi']['any']>;

/** Defaults are applied in `resolve-site.ts`, after the options of a theme and its site are merged. */
export function pluginOptionsSchema({ Joi }: PluginOptionsSchemaArgs): Schema {
  const milliseconds = Joi.number().integer().max(3_600_000);
  const textByName = Joi.object().pattern(Joi.string(), Joi.string());
  const comment = Joi.string().trim();
  return Joi.object({
    takeOver: Joi.boolean().description('Whether our blocks replace those of other highlighters.'),
    highlighter: Joi.string().valid('prism', 'shiki').description('What colours fences.'),
    theme: whenGiven(Joi, themeSchema).description(
      'A theme, a light and dark pair, or false for your own CSS.',
    ),
    lineNumbers: Joi.boolean().description(
      'Whether lines are numbered unless a fence says otherwise.',
    ),
    defaults: Joi.object()
      .pattern(Joi.string(), Joi.string().allow(''))
      .description('Info strings by language, or * for all.'),
    variables: Joi.object()
      .pattern(/^[\w.-]+$/, Joi.alternatives(Joi.string().allow(''), Joi.number()))
      .messages({ 'object.unknown': '{{#label}} is not a name. Use letters, digits, _, . and -.' })
      .description('Values for names in double braces, in a body or title.'),
    magicComments: Joi.array()
      .items(
        Joi.object({
          className: Joi.string().required(),
          line: comment,
          block: Joi.object({ start: comment.required(), end: comment.required() }),
        }).or('line', 'block'),
      )
      .description('Comments that give lines a class.'),
    transforms: Joi.array()
      .items(Joi.string())
      .description('Paths of modules that rewrite fences in the build.'),
    strict: Joi.boolean().description('Whether warnings about fences fail the build.'),
    aliases: textByName.description('More names for languages.'),
    grammars: textByName.description('Paths of Prism grammars, by language.'),
    labels: textByName.description('Translations of visible text.'),
    fileRoot: Joi.string().description('The folder below which file= may read.'),
    fences: Joi.object()
      .pattern(
        Joi.string(),
        Joi.alternatives(
          Joi.boolean(),
          Joi.string(),
          Joi.object({
            component: Joi.string().required(),
            load: Joi.string(),
            options: Joi.object(),
            timeout: milliseconds.min(1),
          }),
        ),
      )
      .description('Components, and their build-time loads, by fence language.'),
    live: Joi.object({
      scope: Joi.string(),
      extensions: Joi.string(),
      markdown: Joi.string(),
      indent: Joi.alternatives(Joi.number().integer().min(1).max(8), Joi.string().valid('tab')),
      prerender: Joi.boolean().description('Whether the build runs the examples of MDX posts.'),
    }).description('Settings of live blocks.'),
    bundlephobia: Joi.object({
      origin: Joi.string().uri({ scheme: ['http', 'https'] }),
      timeout: milliseconds.min(1),
      maxAge: Joi.number().min(0),
    }).description('Settings of the bundlephobia fence.'),
    offline: Joi.boolean().description('Whether loads must make no request.'),
    cacheDirectory: Joi.string().description('Where loads keep files that outlive gatsby clean.'),
  });
}

type Joi = PluginOptionsSchemaArgs['Joi'];

/** From Joi's API for extensions, which Gatsby's types leave out or have wrong. */
interface Validator {
  $_validate: (
    value: unknown,
    state: unknown,
    prefs: unknown,
  ) => { value: unknown; errors: unknown[] | null };
}
interface Helpers {
  state: unknown;
  prefs: unknown;
  errorsArray: () => unknown[];
}

/**
 * A schema that is made only if there is a value to check. Gatsby has Joi describe our schema in each
 * process of a build, and to describe a deep one takes longer than to load the plugin.
 */
function whenGiven(Joi: Joi, schemaOf: (Joi: Joi) => Schema): Schema {
  return Joi.any().custom((given, helpers) => {
    const { state, prefs, errorsArray } = helpers as unknown as Helpers;
    const { value, errors } = (schemaOf(Joi) as unknown as Validator).$_validate(
      given,
      state,
      prefs,
    );
    return errors ? Object.assign(errorsArray(), errors) : value;
  });
}

/** Keeps a value inside its declaration, and the stylesheet inside its element. */
const SAFE_CSS = /^(?!.*\/\*)[^<{};]*$/s;
const SET_SHIKI = `set highlighter: 'shiki' in the same options`;

function themeSchema(Joi: Joi): Schema {
  const css = Joi.string().pattern(SAFE_CSS).messages({
    'string.pattern.base': '{{#label}} must be plain CSS, without <, ;, braces or comments',
  });
  const style = Joi.object().pattern(/^[\w-]+$/, Joi.alternatives(css, Joi.number()));
  const names = Joi.array().items(Joi.string());
  const prismTheme = Joi.object({
    plain: style.required(),
    styles: Joi.array()
      .items(
        Joi.object({
          types: names.required(),
          style: style.required(),
          languages: names,
        }).unknown(),
      )
      .required(),
  }).unknown();

  const prismName = Joi.string().custom((value: string, helpers) => {
    const known = Object.keys(allNamedThemes());
    return known.includes(value)
      ? value
      : helpers.message({
          custom: `{{#label}} must name a theme: ${known.join(', ')}. For one of Shiki's, ${SET_SHIKI}`,
        });
  });
  const withShiki = (then: Schema, otherwise: Schema): Schema =>
    Joi.any().when('/highlighter', { is: 'shiki', then, otherwise });
  // Only Shiki can tell its names, and it is not loaded for this.
  const name = withShiki(Joi.string(), prismName);
  const vsCodeTheme = withShiki(
    vsCodeThemeSchema(Joi, css),
    Joi.forbidden().messages({
      'any.unknown': `{{#label}} is a VS Code theme, which only Shiki can read: ${SET_SHIKI}`,
    }),
  );

  const withAnyOf = (...keys: string[]): Schema =>
    Joi.object()
      .or(...keys)
      .unknown();
  const oneThemeOr = (otherwise: Schema): Schema =>
    Joi.alternatives()
      .conditional(Joi.string(), { then: name })
      .conditional(withAnyOf('plain', 'styles'), { then: prismTheme })
      .conditional(withAnyOf(...VS_CODE_KEYS), { then: vsCodeTheme, otherwise });
  const one = oneThemeOr(prismTheme);
  return Joi.alternatives().conditional(Joi.boolean(), {
    then: Joi.boolean().valid(false),
    otherwise: oneThemeOr(Joi.object({ light: one, dark: one, darkSelector: css })),
  });
}

/** Checks only what reaches the stylesheet, as themes hold much else, and VS Code forgives much. */
function vsCodeThemeSchema(Joi: Joi, css: ReturnType<Joi['string']>): Schema {
  const colour = css.allow('', null);
  const settings = Joi.object({ foreground: colour, background: colour }).unknown();
  const scope = Joi.alternatives(Joi.string().allow(''), Joi.array().items(Joi.string().allow('')));
  const rules = Joi.array().items(Joi.object({ scope: scope.allow(null), settings }).unknown());
  return Joi.object({
    tokenColors: rules,
    settings: rules,
    fg: colour,
    bg: colour,
    colors: Joi.object({ 'editor.foreground': colour, 'editor.background': colour }).unknown(),
    colorReplacements: Joi.object().pattern(Joi.string(), colour),
    include: Joi.forbidden().messages({
      'any.unknown': `{{#label}} names a file, which Shiki does not read. Copy that file's colors and tokenColors into the theme`,
    }),
  }).unknown();
}
