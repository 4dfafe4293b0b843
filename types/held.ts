// State libraries map a value's type through `Draft`, `Immutable` or `DeepReadonly`, which turn readonly lists into
// mutable ones or the reverse. A quantity must come out of each as it went in, so it has no plain list or tuple.

/** A type for the compiler alone. Those mappings leave a function as it is. */
export interface Held<out T> {
  (): T;
  readonly is: T;
}

/** A fresh array. Those mappings take an interface member by member, and so keep all its methods. */
export interface List<T> extends Array<T> {}
