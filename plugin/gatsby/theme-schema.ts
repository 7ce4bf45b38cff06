import type { PluginOptionsSchemaArgs } from 'gatsby';
import { allNamedThemes } from '../compiler/highlighters/prism-themes.js';
import { VS_CODE_KEYS } from '../compiler/highlighters/theme-option.js';

type Joi = PluginOptionsSchemaArgs['Joi'];
type Schema = ReturnType<Joi['any']>;

/** Keeps a value inside its declaration, and the stylesheet inside its element. */
const SAFE_CSS = /^(?!.*\/\*)[^<{};]*$/s;
const SET_SHIKI = `set highlighter: 'shiki' in the same options`;

export function themeSchema(Joi: Joi): Schema {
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
