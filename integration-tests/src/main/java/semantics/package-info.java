/** Java that the optimiser must treat as an app's, so it is outside the framework's packages. */
package semantics;
