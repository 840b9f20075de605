/** The texts of the errors that only a policy gives. */
export const policyMessages = {
  'field-not-allowed': 'The field “{field}” may not be searched here.',
  'field-not-allowed.wildcard':
    '“{field}” may stand for fields that may not be searched here. Name the fields that you mean.',
  'field-not-allowed.dsl': 'Query DSL may not be used here, because it can search any field.',
  'free-text-not-allowed': 'Name a field for “{text}”. Not every field may be searched here.',
  'check-failed': 'A check of this application failed: {cause}',
};
