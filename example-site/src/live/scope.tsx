import type { ComponentProps } from 'react';

const scope = {
  Button: (props: ComponentProps<'button'>) => (
    <button type="button" className="button" {...props} />
  ),
};

export default scope;
