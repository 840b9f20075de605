const GROUPS =
  'agent client cloud container destination dns event file host http network process server source threat tls url user vulnerability zone';
const PARTS =
  'address body code direction engine flags geo hash interface job kernel label module network origin parent queue request session target usage version window xref yield';
const LEAVES =
  'id name type count bytes path port status start end level score owner region size state title value version kind';

/** 10,000 generated field names, of three segments each. */
export const fieldNames: string[] = GROUPS.split(' ').flatMap((group) =>
  PARTS.split(' ').flatMap((part) => LEAVES.split(' ').map((leaf) => `${group}.${part}.${leaf}`)),
);

/** A generated or-list of 160,000 characters. */
export const longList = `host.job.id:(${Array.from({ length: 10_000 }, (_, index) => `"host-${10_000 + index}"`).join(' or ')})`;

/** An offset inside a value in the middle of `longList`. */
export const middleOfList: number = longList.indexOf('-15000');
