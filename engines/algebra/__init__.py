"""Sparse matrices, nested dissection and the Cholesky factorisation. Knows no surveying."""
