import type { PluginOptionsSchemaArgs } from 'gatsby';
import { NAMED_THEMES } from '../../core/themes/resolve-themes.js';

type Joi = PluginOptionsSchemaArgs['Joi'];
type Schema = ReturnType<Joi['any']>;

/** Keeps a value inside its declaration, and the stylesheet inside its element. */
const SAFE_CSS = /^(?!.*\/\*)[^<{};]*$/s;

function themeSchema(Joi: Joi): Schema {
  const css = Joi.string().pattern(SAFE_CSS).messages({
    'string.pattern.base': '{{#label}} must be plain CSS, without <, ;, braces or comments',
  });
  const style = Joi.object().pattern(/^[\w-]+$/, Joi.alternatives(css, Joi.number()));
  const names = Joi.array().items(Joi.string());
  const object = Joi.object({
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

  const name = Joi.string().custom((value: string, helpers) => {
    const known = Object.keys(NAMED_THEMES);
    return known.includes(value)
      ? value
      : helpers.message({ custom: `{{#label}} must name a theme: ${known.join(', ')}` });
  });
  const one = Joi.alternatives().conditional(Joi.string(), { then: name, otherwise: object });
  return Joi.alternatives()
    .conditional(Joi.boolean(), { then: Joi.boolean().valid(false) })
    .conditional(Joi.string(), { then: name })
    .conditional(Joi.object().or('plain', 'styles').unknown(), {
      then: object,
      otherwise: Joi.object({ light: one, dark: one, darkSelector: css }),
    });
}

/** Defaults are applied in `resolve-site.ts`, after the options of a theme and its site are merged. */
export function pluginOptionsSchema({ Joi }: PluginOptionsSchemaArgs): Schema {
  const milliseconds = Joi.number().integer().max(3_600_000);
  const textByName = Joi.object().pattern(Joi.string(), Joi.string());
  return Joi.object({
    theme: themeSchema(Joi).description(
      'A theme, a light and dark pair, or false for your own CSS.',
    ),
    lineNumbers: Joi.boolean().description(
      'Whether lines are numbered unless a fence says otherwise.',
    ),
    strict: Joi.boolean().description('Whether warnings about fences fail the build.'),
    aliases: textByName.description('More names for languages.'),
    grammars: textByName.description('Paths of Prism grammars, by language.'),
    labels: textByName.description('Translations of visible text.'),
    fileRoot: Joi.string().description('The folder below which file= may read.'),
    fences: Joi.object()
      .pattern(
        Joi.string(),
        Joi.alternatives(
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
