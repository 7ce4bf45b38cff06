/**
 * The prop of `pre` that carries a compiled fence. React never writes this one to the DOM, nor warns
 * of its value, so a site's own `pre` can spread its props there as if we did not exist.
 */
export const FENCE_PROP = 'suppressContentEditableWarning';
