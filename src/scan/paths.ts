import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The way from `folder` to `path`, with `/` on every system. */
export function relativePath(folder: string, path: string): string {
  const way = relative(folder, path);
  return sep === '/' ? way : way.replaceAll(sep, '/');
}

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  const way = relativePath(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

/** `folder` and the folders above it, nearest first, as far as the root of its git repository if it has one. */
export function upToRepository(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder || isRepository(folder) ? [folder] : [folder, ...upToRepository(parent)];
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

export function repositoryOf(folder: string): string | undefined {
  return upToRepository(folder).slice(-1).find(isRepository);
}

/** The nearest `name` in `folder` or above it, within its git repository. */
export function findUp(name: string, folder: string): string | undefined {
  return upToRepository(folder)
    .map((candidate) => join(candidate, name))
    .find((path) => existsSync(path));
}
