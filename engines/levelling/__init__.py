"""Level books and levelling loops."""
