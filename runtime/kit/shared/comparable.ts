/** What `<` and `>` would make of null and undefined anyway, in a type that they accept. */
export const comparable = (value: unknown): NonNullable<unknown> => value ?? Number(value)
