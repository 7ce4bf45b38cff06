import type { PluginOptionsSchemaArgs } from 'gatsby';
import { themeSchema } from './theme-schema.js';

type Schema = ReturnType<PluginOptionsSchemaArgs['Joi']['any']>;

/** Defaults are applied in `resolve-site.ts`, after the options of a theme and its site are merged. */
export function pluginOptionsSchema({ Joi }: PluginOptionsSchemaArgs): Schema {
  const milliseconds = Joi.number().integer().max(3_600_000);
  const textByName = Joi.object().pattern(Joi.string(), Joi.string());
  const comment = Joi.string().trim();
  return Joi.object({
    takeOver: Joi.boolean().description('Whether our blocks replace those of other highlighters.'),
    highlighter: Joi.string().valid('prism', 'shiki').description('What colours fences.'),
    theme: themeSchema(Joi).description(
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
