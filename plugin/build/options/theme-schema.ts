import type { PluginOptionsSchemaArgs } from 'gatsby';
import { NAMED_THEMES } from '../../core/themes/resolve-themes.js';

type Joi = PluginOptionsSchemaArgs['Joi'];
type Schema = ReturnType<Joi['any']>;

/** Keeps a value inside its declaration, and the stylesheet inside its element. */
const SAFE_CSS = /^(?!.*\/\*)[^<{};]*$/s;

export function themeSchema(Joi: Joi): Schema {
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
