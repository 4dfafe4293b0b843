// The compiler lists every overload that fails by its arguments, and the cause is lost in the list. One that fails by
// their number is left out. So each of ours looks at what it was given, and takes another number where it is not meant.

/** The further arguments of an overload: none if it `Applies`, and else one too many. */
export type Only<Applies> = [Applies] extends [true] ? [] : [notThisOverload: never];

/** The type `Actual`, while `T` is inferred as if it were `Site`. */
export type Inferring<T, Site, Actual> = [T] extends [never] ? Site : Actual;

// A condition on an argument's type stays unresolved where that is a type parameter. One on a member of it does not,
// since the member is inferred from the parameter's bound. These are sites for such members.

/** (20 °C, 0) → ["point", unknown] */
export type WithKinds<Kinds> = { [I in keyof Kinds]: { readonly kind: Kinds[I] } };

/** `Found` is inferred only from an argument that is, or may be, a number. */
export interface WithNumber<Found> {
  readonly toFixed: Found;
}
