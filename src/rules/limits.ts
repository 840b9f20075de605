/** The engines' default `index.max_result_window`, and well within their `search.max_buckets`. */
export const PAGE = 10_000;

/** The fields of `groupBy`. */
export const MAX_GROUP_FIELDS = 4;
/** The highest `groups`. */
export const MAX_TOP_GROUPS = 10_000;
/** The groups that are read to find the top ones. */
export const MAX_GROUPS = 100_000;
/** The highest `size`. */
export const MAX_SIZE = PAGE;
/** The highest `size` with `groupBy`: the engines' default `index.max_inner_result_window`. */
export const MAX_GROUP_SIZE = 100;
/** The matches that `excludePrevious` remembers one by one. */
export const MAX_COUNTED = 1000;
/** The entities that are read in one run. */
export const MAX_ENTITIES = PAGE;
/** The documents that boundaries are read from. */
export const MAX_BOUNDARIES = PAGE;
/** The groups outside the top, or the entities without a point in the window, that a state keeps. */
export const MAX_CARRIED = 10_000;

/** A number as messages spell it. */
export const spelled = (count: number): string => count.toLocaleString('en');
