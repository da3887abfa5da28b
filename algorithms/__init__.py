"""The Processing provider, and what its tools share."""
