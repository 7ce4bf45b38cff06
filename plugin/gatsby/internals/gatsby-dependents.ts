/*
 * Gatsby's list of the site's packages that have "gatsby" in their name. It searches all their files for
 * queries, in every build and after saves in `gatsby develop`, where it also watches them.
 */
import path from 'node:path';
import { PLUGIN, type GatsbyState } from './gatsby.js';

interface Dependents {
  /** Gives the same array each time. */
  getGatsbyDependents: () => Promise<{ name: string }[]>;
}

/**
 * Takes us off that list. We have no queries, and to parse our files would add seconds to each build.
 * It only saves work, so a failure does not stop the build.
 */
export async function leaveQuerySearch(
  { program }: Pick<GatsbyState, 'program'>,
  createRequire: (file: string) => (name: string) => unknown,
  onFailure: (message: string) => void,
): Promise<void> {
  try {
    const require = createRequire(path.join(program.directory, 'package.json'));
    const { getGatsbyDependents } = require('gatsby/dist/utils/gatsby-dependents.js') as Dependents;
    const dependents = await getGatsbyDependents();
    const index = dependents.findIndex(({ name }) => name === PLUGIN);
    if (index >= 0) dependents.splice(index, 1);
  } catch (error) {
    onFailure(
      `${PLUGIN} cannot keep this version of Gatsby from searching its files for queries, which slows each build: ${String(error)}`,
    );
  }
}
