/** Solves the symmetric positive definite equations of a network by sparse Cholesky factorisation. */
package org.karez.solver.sparse;
